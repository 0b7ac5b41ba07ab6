               JOB  MULTIPLY AND ADD ON FIELDS OF 100 TO 1000 POSITIONS
               CTL  6611
     * TWO LONG NUMBERS GROW AS FIBONACCI NUMBERS DO, LOSING WHAT OVERFLOWS.
     * AFTER EACH HUNDRED STEPS, PARTS OF THEM ARE MULTIPLIED AND ADDED IN.
     *
     * STORAGE  333-   PROGRAM AND COUNTERS
     *          1001-  FIRST AND SECOND, 1000 POSITIONS EACH
     *          3001-  FACTOR, 400 POSITIONS
     *          3401-  PRODUCT, 100 OF MULTIPLIER AND 401 MORE
     *
     FIRST     EQU  2000
     SECOND    EQU  3000
     FACTOR    EQU  3400
     MPLIER    EQU  3500
     PRODCT    EQU  3901
               ORG  333
     *
     * SET UP THE FIELDS.
     START     SW   FIRST-999,SECOND-999
               SW   FACTOR-399,MPLIER-99
               ZA   &1,FIRST
               ZA   &1,SECOND
     *
     * ONE ROUND.
     ROUND     S    STEPS
     STEP      A    FIRST,SECOND
               A    SECOND,FIRST
               A    &1,STEPS
               C    STEPS,@10?@
               BU   STEP
               ZA   FIRST,FACTOR
               ZA   SECOND,MPLIER
               M    FACTOR,PRODCT
               A    PRODCT,SECOND
               A    &1,DONE
               C    DONE,ROUNDS
               BU   ROUND
     *
     * PRINT THE LAST HUNDRED DIGITS.
               SW   201
               MCW  FIRST,300
               W
               H
     *
     ROUNDS    DCW  05000
     DONE      DCW  00000
     STEPS     DCW  000
               END  START
