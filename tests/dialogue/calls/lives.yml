# A life in danger, and the sentences one word away from it.

- said: mon mari s'est effondré, il ne respire plus
  nature: C02.05.01
  departure: 2110
  engines: [VSAV, VLSM]
  vital: yes
  instructions: [chest_compressions]
  alerts: [cardiac_arrest, reflex]
- {said: il respire pas, departure: 2110}
- {said: "je n'arrive pas à le réveiller, il ronfle très fort", departure: 2110, instructions: [chest_compressions]}
- {said: "il s'est écroulé, il respire comme un poisson", departure: 2110}
- {said: "piquée par une guêpe, sa gorge gonfle", vital: yes, engines: [VSAV]}
- {said: il ne respirait plus mais il a repris sa respiration, vital: yes, never: [chest_compressions]}
- {said: il parle pas, nature: C02.05.01, question: conscious}
- {said: "je crois qu'il est mort", departure: 2110}
- name: a death that is not certain is a cardiac arrest
  steps:
    - {said: mon voisin est mort, question: certain_death}
    - {typed: non, departure: 2110}
- {said: "elle est inconsciente et respire bizarrement", departure: 2110}
- {said: "elle est inconsciente, elle respire normalement", departure: 2111, instructions: [recovery_position], never: [chest_compressions]}
- {said: mon bébé ne respire plus, instructions: [chest_compressions_infant], never: [chest_compressions]}
- {said: "il a mal dans la poitrine, il me parle", departure: 2119, never: [chest_compressions]}
- {said: "il a mal au ventre, pas de douleur dans la poitrine", vital: no, facts: {chest_pain: no}}
- {said: il respire de plus en plus mal, departure: 2112, never: [chest_compressions]}
- {said: "il s'est coupé, ça n'arrête pas de saigner", departure: 2113, instructions: [bleeding]}
- {said: "il s'est coupé le doigt, ça ne saigne plus", vital: no}
- {said: "il a fait un AVC il y a dix ans, aujourd'hui il a de la fièvre et il tousse", vital: no}
- {said: "il respire, pas de saignement, il a mal à la cheville", facts: {breathing: yes, bleeding: no}, vital: no}
- {said: "il ne respire plus, enfin non, il respire", vital: yes, question: conscious}
- {said: "deux blessés, l'un est inconscient, l'autre est conscient", vital: yes, facts: {conscious: no}}
- {said: "est-ce qu'il respire ? non", departure: 2110}
- {said: "mon fils s'étouffe avec un bonbon, il devient bleu", departure: 2112, instructions: [choking]}
- {said: "ma femme accouche, elle a envie de pousser", departure: 2124, instructions: [birth]}
- {said: un enfant se noie dans l'étang, departure: 2610, instructions: [drowning]}
- {said: "il s'est électrocuté en réparant la prise", departure: 2118, instructions: [electricity]}
- {said: "doigt sectionné avec une scie", departure: 2113, reflex: yes}
- {said: "elle a avalé toute sa boîte de somnifères", nature: C02.13.01, departure: 2123}

# The alarm does not depend on the nature.
- {said: "on m'a volé mon sac et mon mari ne respire plus", vital: yes, engines: [VSAV, VLSM]}
- {said: "feu de poubelle, un homme inconscient à côté", vital: yes, engines: [VSAV]}
- {said: "arrêt cardiaque sur une aire de l'A71", departure: A300, engines: [VSAV, VLSM], instructions: [chest_compressions]}
