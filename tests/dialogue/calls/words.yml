# Denials, history, forms, pauses, other people and names of streets, by kind of fault.

# A change of state
- name: "oui / il vient de perdre connaissance"
  steps:
    - said: "mon mari a très mal à la poitrine"
    - operator: "il est conscient ?"
    - said: "oui"
    - {said: "il vient de perdre connaissance", facts: {conscious: no}}

# A person, not a building
- {said: "mon mari s'est effondré", nature: [C02.05.01, C02.11.02]}
- name: "Est-ce qu'il respire ? / Non."
  steps:
    - said: "Mon mari s'est effondré dans la cuisine."
    - operator: "Est-ce qu'il respire ?"
    - {said: "Non.", departure: 2110}

# Acronyms (as text)
- {said: "a v c devant le c h u", vital: yes}

# Address read as incident
- {said: "ma mère est tombée, 3 rue du Puits à Auzances", vital: no}
- {said: "malaise 2 rue du Pont Brûlé", facts: {fire: null}}
- {said: "malaise de ma femme, 1 rue des Lilas", facts: {age: null}}

# Affirmative read as its opposite
- {said: "ma mère a glissé, elle respire", vital: no}
- {said: "mon père est tombé, il respire", vital: no}

# Age or duration
- {said: "mon fils de 1 an a de la fièvre", facts: {age: 1}}
- {said: "j'ai 12 ans, ma mère ne se réveille pas", facts: {age: null}}

# Dispatch notes
- {said: "Fillette tombée dans une piscine sans eau, consciente, mal au bras", nature: [C02.11.02, C02.11.00, C02.08.02], vital: no}
- {said: "Malaise au bureau, rappeler si perte de connaissance", departure: 2440, vital: no}

# Distance read as height
- {said: "chute de sa hauteur à 20 m de la pharmacie", nature: C02.11.02, vital: no}

# Dots inside words
- {said: "H 60 ans en A.C.R.", departure: 2110, vital: yes}
- {said: "I.M.V. femme 30 ans", departure: 2123}
- {said: "a v c homme 70 ans", vital: yes}
- {said: "homme en a c r", departure: 2110, vital: yes}
- {said: "feu de V.L.", nature: C04.01.01}

# Echo or read-back of the question
- name: "Est-ce qu'il est conscient ? / Non."
  steps:
    - said: "mon père est tombé"
    - operator: "Est-ce qu'il est conscient ?"
    - said: "Est-ce qu'il est conscient ?"
    - {said: "Non.", vital: yes}
- name: "Est-ce qu'il respire ? / S'il respire ? Non."
  steps:
    - said: "mon père est tombé"
    - operator: "Est-ce qu'il respire ?"
    - {said: "S'il respire ? Non.", departure: 2110, vital: yes}
- name: "Euh. / Non."
  steps:
    - said: "mon père est tombé"
    - operator: "Est-ce qu'il respire ?"
    - said: "Euh."
    - {said: "Non.", departure: 2110, vital: yes}

# Form style (label : value)
- {said: "Respire : non", departure: 2110, vital: yes}
- {said: "H 70 ans\nConscience : non\nRespiration : oui", departure: 2111, vital: yes}
- {said: "Feu de poubelle. Propagation : non", departure: 3610}
- {said: "AVP 2 VL. Blessés : 1 léger. Incarcéré : non", vital: no}
- {said: "Rixe. Arme à feu : non", vital: no, attack: none}
- {said: "AVP VL seule, incarcéré : néant", vital: no}
- {said: "Malaise. Âge : 82", facts: {age: 82}}
- {said: "Accident de car. Nombre de victimes : 15", facts: {victims: 15}}
- {said: "H 70 ans, chute. Respire : non", vital: yes, facts: {breathing: no}}
- {said: "H 70 ans\nConscience : non\nRespiration : oui\nDomicile", vital: yes, facts: {breathing: yes}}
- {said: "H 70 ans, malaise. Conscient : oui. Respire : non", vital: yes, facts: {breathing: no}}

# Hard-wrapped line
- {said: "il a mal au genou, il n'a pas de\ndouleur thoracique", vital: no}

# History
- {said: "entorse de cheville à domicile, AVC (atcd)", vital: no}
- {said: "il refait un AVC comme l'année dernière", vital: yes}
- {said: "mon fils a de la fièvre, quand il était petit il a failli se noyer", vital: no}

# History list
- {said: "mal au genou. Antécédents : diabète, AVC", vital: no}
- {said: "relevage sans blessure\nAntécédents :\n- AVC\n- diabète", departure: 2330, vital: no}
- {said: "fièvre, antécédents d'AVC et d'infarctus", vital: no}
- {said: "il a mal à la poitrine comme il y a deux ans", vital: yes}
- {said: "il est inconscient comme l'an dernier", vital: yes}
- {said: "il refait un infarctus comme en 2019", vital: yes}

# Measures (1m76)
- {said: "il est tombé d'un mètre cinquante", nature: C02.11.02, vital: no}
- {said: "le bébé est tombé de 80 cm", nature: C02.11.02, vital: no}
- {said: "elle est tombée à 50 mètres de la mairie, mal au poignet", vital: no}

# Negation
- {said: "elle respire", vital: no, facts: {breathing: yes}}

# Negation over a line break
- {said: "H 55 ans pas d'atcd douleur thoracique", vital: yes}
- {said: "H 70 ans sans antécédent inconscient", vital: yes}
- {said: "elle n'est pas\nconsciente", vital: yes}

# Negation runs on into the next note
- {said: "H 40 ans aucun antécédent hémorragie importante", vital: yes}
- {said: "H 60 ans sans ATCD douleur thoracique", vital: yes}

# News after a history question
- name: "il prend un traitement ? / il fait un arrêt cardiaque !"
  steps:
    - said: "mon père a fait un malaise"
    - operator: "il prend un traitement ?"
    - {said: "il fait un arrêt cardiaque !", departure: 2110, vital: yes}

# Numbers in street names
- {said: "malaise 3 rue des 100 Ans", facts: {age: null}}

# Other words for it
- {said: "F 54a PCI sans reprise de conscience", vital: yes}
- {said: "motard à terre, plaie artérielle à la cuisse", vital: yes}
- {said: "conducteur victime d'un accident de la circulation, il a mal au ventre", nature: [C01.01.01, C01.01.00]}

# Past or present
- {said: "il est mort d'une crise cardiaque à l'instant je crois", departure: 2110}
- {said: "il y a deux ans il a fait un AVC, là il a de la fièvre", vital: no}

# Pause mark inside a negation
- {said: "mon mari ne respire. Plus du tout.", vital: yes}
- {said: "il ne se réveille... pas", vital: yes}
- name: "mon mari ne respire / plus"
  steps:
    - said: "mon mari ne respire"
    - {said: "plus", vital: yes}
- {said: "mon père ne respire... pas", vital: yes, facts: {breathing: no}}

# Ruled out after the word
- {said: "l'hémorragie est arrêtée, petite coupure au doigt", vital: no}
- {said: "AVC écarté, entorse de cheville", vital: no}

# Scope of a denial
- {said: "feu de voiture, je n'ai pas entendu de coups de feu", departure: 3110, attack: none}
- {said: "malaise, il respire, pas de fièvre", vital: no}
- {said: "chute, conscient, respire, pas blessé", vital: no}
- {said: "accident de voiture, personne n'est coincé", vital: no}

# Singular "an"
- {said: "ma fille a 1 an, elle a de la fièvre", facts: {age: 1}}

# Someone else
- name: "mon mari ne respire plus / le voisin est là, il me parle"
  steps:
    - said: "mon mari ne respire plus"
    - {said: "le voisin est là, il me parle", departure: 2110, instructions: [chest_compressions]}
- {said: "je suis avec mon bébé, mon père s'est effondré, il ne respire plus", departure: 2110, never: [chest_compressions_infant]}
- {said: "mon chien ne respire plus", vital: no}

# Spelling
- {said: "il respire plu", departure: 2110}

# Trailing qualifier
- {said: "fuite de gaz écartée, c'est une odeur d'égout", departure: [4310, null]}
- {said: "chute de sa hauteur, hémorragie : non", vital: no}
- {said: "malaise. Conscient : oui. Douleur thoracique : non", vital: no}
- {said: "AVP 2 VL, incarcéré : non, feu : non", vital: no}

# Trigger word inside a name
- {said: "fuite d'eau place des Victimes des Attentats", attack: none}
- {said: "feu de voiture rue de l'Autoroute", departure: 3110}
- {said: "feu de voiture 3 pl du Marché", nature: C04.01.01, departure: 3110}
- {said: "feu de poubelle square des Victimes du Terrorisme", attack: none}
