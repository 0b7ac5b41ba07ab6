               JOB  SCUG - EXPLAIN
               CTL  1
     *
     * PUTS THE NOTES THAT CHECK PUNCHED INTO WORDS.
     *
     * HOPPER   THIS DECK, THE NOTES, MESSAGES.CD.
     * PRINTS   A LINE FOR EACH NOTE.
     *
     *   0001-0080  READ AREA
     *   0087-0099  X1, IN THE PATTERN. X2, IN THE PRINT LINE. X3, IN
     *              THE DIGITS OF A NUMBER.
     *   0101-0120  THE NOTE
     *   0201-0332  PRINT AREA
     *   0333 UP    THE PROGRAM
     *
     * A MESSAGE CARD HAS ITS NUMBER IN COLUMNS 1-2, IN COLUMN 4 HOW
     * MANY COLUMNS BEFORE THAT OF THE NOTE THE FAULT BEGINS, AND FROM
     * COLUMN 6 A PATTERN. THESE SIGNS IN IT STAND FOR
     *
     *   $  THE LAST NAME          &  THE DIGIT OF THE DESTINATION
     *   %  THE LAST NUMBER        *  THE LENGTH OF THE DESTINATION
     *   <  THE NUMBER BEFORE IT   )  AN S, UNLESS THAT LENGTH IS 1
     *   [  THE LINE               ]  THE COLUMN
     *
               STORE
     PAPER     EQU  200                BEFORE THE PRINT AREA
               NOTE 101
               ORG  333
     START     SW   INCARD&1
     *
     * TAKE - THE NEXT NOTE. THE WORD MARKS SPLIT IT INTO ITS FIELDS.
     *
     TAKE      R
               BCE  HALT,INCARD&3,     A MESSAGE, SO NO NOTE IS LEFT
               MCW  INCARD&20,VALUE
               CHAIN8
               C    CODE,@00@
               BU   FIND
               MCW  WARNNG,PATERN&86
               B    PRINT
               B    TAKE
     *
     * FIND - THE MESSAGE FOR AN ERROR, WHICH IS ALWAYS THE LAST NOTE.
     *
     FIND      R
               C    INCARD&2,CODE
               BU   FIND
               SW   INCARD&4,INCARD&6
               S    INCARD&4,COLUMN
               MCW  INCARD&80,PATERN&102
               MCW  ERROR,PATERN&27
               B    PRINT
     HALT      H    HALT
     *
     * PRINT - COPIES THE PATTERN TO THE PRINT AREA, FILLING IT IN.
     *
     PRINT     SBR  PRINTX&3
               CS   PAPER&132
               CS
               SBR  X1,0
               SBR  X2,0
     SCAN      SBR  X1,1&X1
               MCW  PATERN&X1,SIGN
               BCE  NAME,SIGN,$
               BCE  DEST,SIGN,&
               BCE  PLURAL,SIGN,)
               ZA   VALUE,NUMBER
               BCE  DIGITS,SIGN,%
               ZA   BEFORE,NUMBER
               BCE  DIGITS,SIGN,<
               ZA   LIMIT,NUMBER
               BCE  DIGITS,SIGN,*
               ZA   LINE,NUMBER
               BCE  DIGITS,SIGN,[
               ZA   COLUMN,NUMBER
               BCE  DIGITS,SIGN,]
     COPY      B    PUT
     MORE      C    X1,@102@
               BU   SCAN
               W
     PRINTX    B    0
     *
     * NAME, DEST AND PLURAL - THE SIGNS THAT STAND FOR LETTERS.
     *
     NAME      MCW  LETTER,SIGN
               B    PUT
               MCW  CH,SIGN
               B    COPY
     DEST      MCW  DESTNO,SIGN
               B    COPY
     PLURAL    MCW  @S@,SIGN
               C    LIMIT,@01@
               BU   COPY
               B    MORE
     *
     * DIGITS - NUMBER, WITHOUT ITS LEADING ZEROS.
     *
     DIGITS    MCS  NUMBER,EDITED
               SBR  X3,0
     DIGIT     MCW  EDITED-5&X3,SIGN
               BCE  NXDIG,SIGN,
               B    PUT
     NXDIG     SBR  X3,1&X3
               BCE  MORE,X3,6
               B    DIGIT
     *
     * PUT - ADDS SIGN TO THE PRINT LINE.
     *
     PUT       SBR  PUTX&3
               SBR  X2,1&X2
               MCW  SIGN,PAPER&X2
     PUTX      B    0
     *
     SIGN      DCW  #1
     NUMBER    DCW  #6
     EDITED    DCW  #6
     ERROR     DCW  @ERROR IN LINE [, COLUMN ]: @
               DCW  @WARNING IN LINE [, COLUMN ]: THE OPERATIONS @
     WARNNG    DC   @START ONE COLUMN LATE, IN 15 INSTEAD OF 14@
     PATERN    EQU  *
               DCW  #50
               DC   #50
               DC   #2
               END  START
