# How a telephone number may be written in a call, in lower case without accents.

# A search for a national number also finds it after one of these: France, Belgium and the overseas departments.
country_codes: [33, 32, 262, 508, 590, 594, 596]

# Every other number up to 999 is made of these.
number_words:
  0: [zero]
  1: [un]
  2: [deux]
  3: [trois]
  4: [quatre]
  5: [cinq]
  6: [six]
  7: [sept]
  8: [huit]
  9: [neuf]
  10: [dix]
  11: [onze]
  12: [douze]
  13: [treize]
  14: [quatorze]
  15: [quinze]
  16: [seize]
  20: [vingt]
  30: [trente]
  40: [quarante]
  50: [cinquante]
  60: [soixante]
  70: [septante]
  80: [quatre vingt, quatre vingts, huitante]
  90: [nonante]
  100: [cent, cents]
# As in "vingt et un".
link: et
