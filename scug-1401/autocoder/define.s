               JOB  SCUG - DEFINE
               CTL  1
     *
     * GIVES THE VARIABLES AND THE FIELDS THEIR PLACES. CHECK HAS
     * PASSED THE PROGRAM, SO THE DIGIT PART OF A LETTER IS ENOUGH TO
     * KNOW IT BY, CAPITAL OR SMALL.
     *
     * HOPPER   THIS DECK, THE PROGRAM. IT STOPS AT THE FIRST A CARD.
     * PUNCHES  A LOAD CARD FOR EACH VARIABLE THAT DOES NOT START OUT
     *          BLANK, THEN THE TWO CARDS OF THE DIRECTORY.
     *
     *   0001-0080  READ AREA
     *   0087-0099  X1, THE COLUMN. X2, THE ROW OF THE DIRECTORY.
     *   0101-0180  PUNCH AREA
     *   0181 UP    THE PROGRAM AND THE DIRECTORY
     *
               STORE
               ORG  092
               DCW  000
               ORG  181
     START     SW   INCARD&1
     CARD      R
               CS   180
               SW   101
               MN   INCARD&1,LETTER
               BCE  VCARD,LETTER,5
               BCE  FCARD,LETTER,6
               BCE  FINISH,LETTER,1
               BCE  FINISH,LETTER,#
               B    CARD
     *
     * V CARD - VARIABLES ARE STACKED DOWNWARD FROM CB.
     *
     VCARD     SBR  X2,0
               MN   INCARD&2,X2-1
               MCW  INCARD&4,SIZE
               S    SIZE,BASE
               B    ENTER
               MCW  ROW,VSIZE&X2
               MCW  BASE,FLOOR
               C    INCARD&76,172
               BE   CARD               STORAGE STARTS OUT BLANK
               MCW  INCARD&76,172
               C    @72@,SIZE
               BL   *&8
               MCW  @72@,SIZE          THE CARD HOLDS NO MORE
               MCW  SIZE,177
               MCW  BASE,LAST
               A    SIZE,LAST
               MCW  LAST,180
               P    CARD
     *
     * F CARD - A FIELD IS A PART OF CB.
     *
     FCARD     SBR  X1,2
               SBR  X2,0
     FIELD     BCE  NOFLD,0&X1,
               MCW  3&X1,SIZE
               MCW  1&X1,FROM
               S    @1@,FROM
               S    FROM,SIZE
               MCW  @900@,BASE
               A    FROM,BASE
               B    ENTER
               MCW  ROW,FSIZE&X2
     NOFLD     SBR  X1,4&X1
               SBR  X2,10&X2
               BCE  FIELD,X2-2,0
               MCW  FLOOR,BASE
               B    CARD
     *
     * ENTER - MAKES HALF A ROW OF BASE AND SIZE, WITHOUT THEIR SIGNS.
     *
     ENTER     SBR  ENTERX&3
               MZ   @0@,BASE
               MZ   @0@,SIZE
               MCW  SIZE,ROW
               MCW  BASE
     ENTERX    B    0
     *
     FINISH    MCW  ROWS&50,150
               P
               MCW  FLOOR,153
               P
     HALT      H    HALT
     *
     LETTER    DCW  #1
     FROM      DCW  #2
     BASE      DCW  900
     SIZE      DCW  #2
     LAST      DCW  #3
     ROW       DCW  #5
               NAMES
               END  START
