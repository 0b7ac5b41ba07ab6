               JOB  EDIT, MOVE AND COMPARE, AS IN A REPORT
               CTL  6611
     * BUILDS A REPORT LINE FOR EACH OF MANY MADE-UP ACCOUNTS, AND PRINTS
     * THE LINE AT EACH CHANGE OF BRANCH OFFICE.
     *
     * STORAGE  201-332  THE LINE
     *          333-     PROGRAM, THEN THE RECORD AND THE EDIT WORDS
     *
               ORG  333
     *
     * THE NEXT ACCOUNT.
     NEXT      A    &1,ACCNT
               A    &7919,AMOUNT
               MZ   @ @,AMOUNT-6
               S    AMOUNT,BALNCE
               MZ   @ @,BALNCE-10
     *
     * ITS LINE.
               CS   332
               CS
               MCS  ACCNT,210
               MCW  NAME,236
               MCW  STREET,262
               MCW  CITY,280
               LCA  PLAIN,294
               MCE  AMOUNT,294
               LCA  SIGNED,316
               MCE  BALNCE,316
               C    NAME,OLDNAM
               BU   BREAK
               MCW  NAME,OLDNAM
               C    ACCNT-4,OFFICE
               BE   NEXT
     *
     * A CHANGE OF OFFICE.
     BREAK     MCW  ACCNT-4,OFFICE
               W
               C    OFFICE,LAST
               BU   NEXT
               H
     *
     LAST      DCW  0500
     OFFICE    DCW  0000
     ACCNT     DCW  00000000
     AMOUNT    DCW  0000000
     BALNCE    DCW  &00000000000
     NAME      DCW  @AMALGAMATED CARD STOCK  @
     OLDNAM    DCW  @AMALGAMATED CARD STOCK  @
     STREET    DCW  @1401 NORTH STREET       @
     CITY      DCW  @ENDICOTT, N.Y.  @
     PLAIN     DCW  @$  , *0.  @
     SIGNED    DCW  @$   ,   ,  0.  &CR@
               END  NEXT
