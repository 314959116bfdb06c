# The words of the casualty table, as regular expressions on lower case without accents.

categories:
  UA: uas?|urgences? absolues?
  UR: urs?|urgences? relatives?
  DCD: dcds?|decedee?s?|deces|morte?s?
  impliqués: impliquee?s?|impl?
# Only rescuers say these. Outside a drill, a count with none of them and no sign is a call.
jargon: (?:ua|ur|dcd|pma|impliquee?)s?
# A count that the table cannot take needs one of these, or a sign: "3 victimes dont 1 DCD" is a call.
triage: (?:ua|ur|pma)s?
# People who have no category yet, and what brings in their categories: "5 victimes dont 2 UA et 3 UR".
uncategorised: 'victimes?|vict|personnes?|blessee?s?(?: graves?| legere?s?)?|graves?|legere?s?|indemnes?'
among_them: dont|soit
# Between two categories. "décédé" needs none.
becomes: devien\w*|devenue?s?|pass\w*|recl\w*|>

# People are taken from each of `sources` in turn.
movements:
- {words: '(?:sort\w*|evac\w*) pma(?: evac\w*)?|pma sort\w*|sorti\w*', sources: [pma], target: evacuated}
- {words: 'evac\w* (?:terrain|direct\w*)', sources: [field], target: evacuated}
- {words: 'evac\w*', sources: [pma, field], target: evacuated}
- {words: '(?:(?:entr|arriv|admis)\w* )?pma|pma entr\w*|entree?s?', sources: [field], target: pma}
# Dropped: the table does not record where the evacuated go.
destination: (?:vers|sur|au|a) (?:le |l\W)?(?:ch[ru]?|hopital|centre hospitalier|clinique)

fillers: sur place|et|au|du|de|d|a|le|la|en|dans|vers|est|sont|bilan|provisoire|nouve(?:aux?|l|lles?)|supplementaires?
symbols: {zero: 0, un: 1, une: 1, deux: 2, trois: 3, quatre: 4, cinq: 5, six: 6, sept: 7, huit: 8, neuf: 9, dix: 10, plus: +, moins: '-'}
