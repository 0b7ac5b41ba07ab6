               JOB  SHORT INDEXED INSTRUCTIONS, BRANCHES AND SUBROUTINES
               CTL  6611
     * COUNTS THE PRIMES BELOW 3000 WITH A SIEVE, AGAIN AND AGAIN.
     *
     * STORAGE  087-094  X1, THE CANDIDATE, AND X2, ITS MULTIPLE
     *          333-     PROGRAM AND COUNTERS
     *          1000-    A FLAG FOR EACH NUMBER, THEN A FENCE OF 3000 MORE
     *
     X1        EQU  89
     X2        EQU  94
     FLAGS     EQU  1000
     FENCE     EQU  4000
               ORG  333
     *
     * SET UP. EVERY POSITION OF THE FENCE HOLDS AN E.
     START     SW   X1-2,X2-2
               SW   FENCE
               MCW  @E@,FENCE&3000
               MCW  FENCE&3000,FENCE&2999
     *
     * ONE SIEVE. A BLANK FLAG IS A PRIME.
     ROUND     SBR  X1,FENCE-1
     CLEAR     CS   0&X1
               SBR  X1
               C    X1,@999@
               BU   CLEAR
               SBR  X1,1
     NEXT      SBR  X1,1&X1
               BCE  ENDRND,FLAGS&X1,E
               BCE  NEXT,FLAGS&X1,X
               B    TALLY
               MCW  X1,X2
     STRIKE    MA   X1,X2
               BCE  NEXT,FLAGS&X2,E
               B    CROSS
               B    STRIKE
     ENDRND    A    &1,DONE
               C    DONE,ROUNDS
               BU   ROUND
               MCS  PRIMES,212
               W
               H
     *
     * SUBROUTINE. COUNTS A PRIME.
     TALLY     SBR  TALLYX&3
               A    &1,PRIMES
     TALLYX    B    0
     *
     * SUBROUTINE. CROSSES A MULTIPLE OUT.
     CROSS     SBR  CROSSX&3
               MCW  @X@,FLAGS&X2
     CROSSX    B    0
     *
     ROUNDS    DCW  04000
     DONE      DCW  00000
     PRIMES    DCW  00000000
               END  START
