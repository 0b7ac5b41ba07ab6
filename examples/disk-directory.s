               JOB  A DIRECTORY ON A 1311                                  DISK
               CTL  311
     * KEEPS A LINE OF TEXT UNDER EACH NUMBER FROM 0000 TO 9999, IN THE
     * SECTOR WITH THAT ADDRESS.  A CARD HAS THE NUMBER IN COLUMNS 1-4.
     * TEXT FROM COLUMN 6 ON IS FILED.  A CARD WITH NONE IS A QUESTION.
     * NEEDS NO OPTIONAL FEATURE.
     *
     * STORAGE    001-080  THE READ AREA
     *            201-332  THE PRINT AREA
     *            333-     THE PROGRAM, THE SECTOR, THEN THE LITERALS
     *
     NUMBER    EQU  4              WHERE THE FIELDS OF A CARD END
     ENTRY     EQU  80
     *
     START     CS   80
               SW   1,6
     *
     * MOVE THE ACCESS TO THE CYLINDER THAT THE CARD NAMES
     *
     NEXT      R
               CS   332
               CS
               MCW  NUMBER,204
               MCW  NUMBER,SECTOR
     SEEK      SD   DCF
               BIN  SEEK,\         ACCESS BUSY - TRY AGAIN
               BCE  FIND,6,
     *
     * FILE THE TEXT.  EACH TRANSFER COUNTS THE SECTOR COUNT DOWN TO 000.
     *
               MCW  ENTRY,TEXT
               MCW  @001@,COUNT
     WRITE     WD   DCF
               BIN  WRITE,\
               BIN  FAULT,Y
               MCW  @001@,COUNT
               WDC  DCF            EVERY WRITE NEEDS ITS CHECK
               BIN  FAULT,Y
               MCW  @FILED@,211
               B    PRINT
     *
     * ANSWER A QUESTION
     *
     FIND      MCW  @001@,COUNT
     READ      RD   DCF
               BIN  READ,\
               BIN  FAULT,Y
               MCW  TEXT,281
               BCE  ABSENT,207,
               B    PRINT
     ABSENT    MCW  @NOT ON FILE@,217
               B    PRINT
     FAULT     MCW  @DISK ERROR@,216
     PRINT     W
               BLC  DONE
               B    NEXT
     DONE      H    DONE
     *
     * THE DISK-CONTROL FIELD, AND STRAIGHT AFTER IT ONE SECTOR
     *
     DCF       DCW  @*@            THE ADDRESS PICKS THE DRIVE
               DCW  00
     SECTOR    DCW  0000
     COUNT     DCW  000
               DA   1X100,G,C
     TEXT           1,75
               END  START
