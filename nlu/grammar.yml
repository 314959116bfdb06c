# How French denies, asks, fears and answers. nlu/README.md explains the pattern syntax.

# Never looked at: "il ne respire vraiment plus du tout" reads "il respire plus du tout".
skipped: [ne, n, absolument, apparemment, carrément, complètement, franchement, même, toujours, totalement, visiblement, vraiment]

# A marker reaches the next fact over these words only. Commas play no part, since speech has none.
bridges: [a, ai, ait, as, au, aucun, autre, avait, avoir, ça, ce, cela, d, de, des, du, elle, elles, en, est, été, être, eu, faire, fait,
  fasse, il, ils, j, je, l, la, le, les, ma, me, mette, notion, "on", prendre, prenne, s, sa, se, ses, signe, signes, soit, son, sont,
  t, train, trace, traces, très, trop, un, une, vu, y]

# "pas" or "plus" after one of these denies the verb, and not what follows.
verbs: [arrive, bouge, bougent, brûle, comprends, connais, convulse, coule, crois, décroche, entend, entends, étouffe, explosé, flambe,
  fume, marche, ouvre, parle, pense, peut, peux, propage, réagit, relève, répond, répondent, respire, respirent, réveille, ronfle,
  saigne, sais, sait, sent, siffle, tient, tire, va, ventile, veut, voit]

markers:
  denial:
    - pas
    - sans
    - aucun
    - aucune
    - ni
    - jamais
    - nul
    - absence
    - (a|ai|est|suis|sont|avait) plus
    - personne (est|a été|de|d)
    - rien de
  # Only right before the word, and never at the start of a sentence: "conducteur non incarcéré".
  prefix_denial: [non]
  verb_denial: [pas, plus, jamais, guère]
  # These hold a word of denial and deny nothing.
  no_denial:
    - (arrête|arrêtent|cesse|arrêtait) (pas|plus)
    - pas (loin|mal de|mal d|que|seulement|possible)
    - plus en plus
    - plus (fort|vite|que|qu|de N|d'un|d'une|tard|haut|bas|loin)
    - sans (arrêt|cesse|doute)
    - (enfin|mais|oui|si) non
  question:
    - est-ce (que|qu)
    - (dire|dites-moi|savez|voyez|regardez|vérifiez|vérifier|voir) (s|si)
  unreal:
    - (peur|crains|craint|crainte|éviter|avant|pour pas) (que|qu|de|d)
    - (risque|risquent|menace|menacent) (de|d)
    - (avait|avais) (fait|eu)
    - (mort~|décédé~) (de|d)
    - (si ça se trouve|imaginez|imagine que)
    - (failli|pourrait|faillir|simulation|exercice)
    - (va|vont|vais|allait)
    - (si|s) (il|elle|ils|ça|jamais|vous|y)
    - (au cas où|en cas)
    - (cru|croyais|croyait|pensais) (que|qu|à)
    - (antécédent|antécédents|déjà (fait|eu)|ancien~|ancienne|connu~ pour|suivi~ pour|traité~ pour|séquelle~)
  # After the fact: "un AVC il y a deux ans".
  long_ago:
    - "[il] y a (N|un|une|des|quelques|plusieurs) (an|ans|années|mois|semaines)"
    - "[il] y a longtemps"
    - "[en] YEAR"
    - (l'an|l'année|le mois) (dernier|dernière|passé~)
    - (ancien|ancienne|dans le passé|dans le temps|autrefois|à l'époque)
  # In the operator's mouth: what the caller says next is a medical history, not the incident.
  history:
    - (antécédent~|traitement~|allergie~|allergique|ordonnance)
    - (des|d'autres|quelles|une) maladie~
    - (problème~|souci~) de santé
    - (suivi~|soigné~|traité~|connu~) pour
    - (prend|prenez) [des|quoi comme|quels|comme] médicaments
  # In the operator's mouth: the caller's "oui" agrees to do something, not to a fact.
  advice: [rappelez, rappeler, rappellerez, surveillez, surveiller, en cas de, si jamais]
  # Before a building: it is a landmark, not the place of the incident.
  nearby:
    - près
    - proche
    - côté
    - face
    - devant
    - derrière
    - contre
    - vers
    - menace
    - menacé~
    - menaçant
    - proximité
    - pied
    - bord
    - sortie
    - depuis
    - long
  # Lets a reassuring statement replace an alarming one within one line.
  correction:
    - enfin
    - finalement
    - (revenu~|repris)
    - maintenant
    - en fait
    - pardon
    - attendez
    - ça y est
    - à présent
    - là
    - puis
    - depuis
    - actuellement
    - mais

# What a line that answers a question starts with. The longest match counts.
replies:
  "yes":
    - oui
    - ouais
    - ouaip
    - ouai
    - "yes"
    - affirmatif
    - exactement
    - tout à fait
    - c'est ça
    - bien sûr
    - effectivement
    - voilà
    - évidemment
    - je (crois|pense) [que oui]
    - on dirait [que oui]
    - il me semble
    - sûrement
    - probablement
    - j'ai l'impression
  "no":
    - non
    - nan
    - "no"
    - négatif
    - pas du tout
    - du tout
    - aucun~
    - personne
    - (je|j) (crois|pense) (pas|que non)
    - on dirait (pas|que non)
    - (j'ai|je ai) pas l'impression
    - pas que je sache
    - pas trop
    - il me semble (pas|que non)
    - (a priori|à première vue) non
  contradiction: [si, mais si]
  unknown:
    - "[je|j] (sais|sait) (pas|plus) [trop|du tout]"
    - chais pas
    - (j'en|je en) sais rien
    - aucune idée
    - nsp
    - inconnu~
    - jsp
    - unknown
    - je (peux|pourrais) pas [vous] (dire|voir|savoir)
    - je vois pas
    - (je|j) l'ignore
    - peut-être
    - on sait pas
  # May come before the reply itself.
  lead_in: [alors, bon, mais, et, enfin, là, écoutez, ok, monsieur, madame, docteur]
