               JOB  SCUG - RUN, WITH THE TABLE IN CORE
               CTL  1
     *
     * THE INTERPRETER FOR A JOB WHOSE TABLE FITS IN STORAGE.
     *
     * HOPPER   THIS DECK, THE VARIABLES, THE TABLE, A BLANK CARD,
     *          THE DATA.
     * PUNCHES  THE RESULT OF THE JOB.
     *
     *   0001-0080  THE NEXT DATA CARD
     *   0081-0086  ITS TYPE, THE TYPE OF CB, CONSTANTS
     *   0181-0199  PUNCH
     *   1082-1399  OBEY, CYCLE, LAST AND SETTLE
     *   STORE.MAC HAS THE REST OF THE MAP.
     *
     * THE NEXT CARD WAITS IN THE READ AREA. A CARD TO BE PUNCHED IS
     * HELD BACK WHILE PB STAYS AS IT IS, SO THAT THE READER AND THE
     * PUNCH CAN FEED TOGETHER. THE OP CODE AT READ IS THE RECORD OF
     * THAT, 5 IF A CARD IS OWED AND 1 IF NOT.
     *
               STORE
     AHEAD     EQU  INCARD
     RESUME    EQU  FETCH
               OBEY
     IFEND     B    FIRST
     *
     * CYCLE - THE NEXT CARD AND ITS TYPE MOVE UP TO CB.
     *
     CYCLE     MCW  NXTYPE,CBTYPE
     MOVED     MCW  NXTYPE,THISTY
               MCW  NOTYPE,NXTYPE
               BLC  LAST
     READ      R
     AGAIN     MN   RDONLY,READ
               SBR  X1,TABLE
               CS   FETCH,PB&80
     *
     * LAST - ONE MORE TRIP, FOR THE CARD THAT HAS NONE BEHIND IT.
     *
     LAST      BCE  IFDONE,READ,1
               P
     IFDONE    BCE  HALT,THISTY,#
               MCW  NOCARD,NXTYPE
               B    AGAIN
     HALT      H    HALT
     *
     * SETTLE - PUNCHES THE CARD THAT IS OWED BEFORE PB CHANGES.
     *
     SETTLE    BCE  WIDE,READ,1
               BWZ  WIDE,X3-1,S        A BREAK
               BCE  PAY,X3-2,0         OFFSETS IN PB ARE BELOW 100
               B    WIDE
     PAY       MN   RDONLY,READ
               P    WIDE
     TWICE     P    NEXT
               DCW  #1                 A WORD MARK TO END THE ABOVE
     *
     * PUNCH - OWES A CARD. IF ONE IS OWED ALREADY, THEY ARE ALIKE.
     *
               ORG  PB&81
     PUNCH     BCE  TWICE,READ,5
               MN   RDPNCH,READ
               B    NEXT
               DCW  @E@                AT TABLE. ITS WORD MARK STAYS
     *
               ORG  NXTYPE
               DC   @-@
               DCW  @-@                THISTY
     SPACE     DCW  #1
     RDONLY    DCW  @1@
     RDPNCH    DCW  @5@
     *
     * GO AND FIRST - BEFORE AND AFTER THE FIRST TRIP.
     *
               ORG  ONCE
     GO        BLC  HALT
               R    FETCH
     FIRST     SBR  IFWIDE&3,SETTLE
               SBR  IFPNCH&3,PUNCH
               SBR  IFEND&3,CYCLE
               B    CYCLE
               DCW  #1
               END  START
