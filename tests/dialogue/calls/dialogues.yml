# Questions, answers and corrections.

- name: from a greeting to a cardiac arrest
  steps:
    - {typed: bonjour, question: what}
    - {typed: mon père a fait un malaise, nature: C02.05.01, question: conscious}
    - {typed: je crois pas, departure: 2111, question: normal_breathing}
    - {typed: non, departure: 2110, instructions: [chest_compressions], question: address}
    - {typed: "Yzeure, en face de la mairie", facts: {address: "Yzeure, en face de la mairie"}, departure: 2110}

- name: a wrong answer is undone, then corrected
  steps:
    - said: mon père a fait un malaise
    - {typed: non, vital: yes}
    - {typed: annuler, vital: no, question: conscious}
    - {typed: non, vital: yes}
    - {answer: {conscious: yes}, vital: no}

- name: news outranks an earlier answer
  steps:
    - said: mon père a fait un malaise
    - {typed: oui, facts: {conscious: yes}}
    - {typed: attendez il ne respire plus, departure: 2110, instructions: [chest_compressions]}

- name: a yes that goes on to worse news
  steps:
    - said: mon père a fait un malaise
    - {typed: oui mais il ne respire plus, departure: 2110, instructions: [chest_compressions]}

- name: the building makes a bare fire a dwelling fire
  steps:
    - {said: il y a le feu, nature: C04.00.00}
    - {answer: {building: flat}, nature: C04.02.01, departure: 3340}

- name: a question is not an address
  steps:
    - {said: mon père ne respire plus, question: address}
    - {typed: "tu me rappelles la liste des engins ?", facts: {address: null}, question: address}

- name: a collapse puts an earlier answer in doubt
  steps:
    - said: mon père a de la fièvre
    - {typed: oui, facts: {conscious: yes}}
    - {typed: il vient de s'effondrer, question: conscious}

- name: an alarm in the middle of the medical history
  steps:
    - said: mon père a de la fièvre
    - operator: il a des antécédents ?
    - {said: "du diabète, attendez il est inconscient", vital: yes}

- name: small talk never lowers an alarm, an answer does
  steps:
    - {said: "il est tout gris et tout mou, il ne réagit plus", vital: yes}
    - {said: "il a 80 ans, le code de la porte est 1234", vital: yes}
    - {answer: {conscious: yes}, never: [chest_compressions, recovery_position]}

- name: the floor in free words
  steps:
    - {said: ma voisine ne répond plus aux appels depuis deux jours, departure: 2370, question: floor}
    - {typed: au 5e, facts: {floor: 5}, departure: 2380, question: address}

- name: not knowing moves on, and the address is asked for twice
  steps:
    - {said: "feu de poubelle, pas de blessé", question: spreading}
    - {typed: je ne sais pas, departure: 3610, question: address}
    - {typed: je sais pas, facts: {address: null}, question: phone}
    - {typed: je sais pas, question: address}
    - {typed: aucune idée, question: null}

- name: a typed line is read as the answer to the open question
  steps:
    - {said: "feu de poubelle, pas de blessé", question: spreading}
    - {said: oui, departure: 3650}

- name: the call taker picks another nature
  steps:
    - said: feu de poubelle
    - {correct: {nature: C04.01.01}, nature: C04.01.01, departure: 3110}
    - {correct: {fact: place, value: motorway}, departure: A210}

- name: a misheard line is corrected
  steps:
    - {said: feu de poubelle, nature: C04.06.00}
    - {correct: {utterance: 0, text: feu de forêt}, departure: 3510}

- name: an operator's question is a fact only once answered
  steps:
    - said: mon mari a fait un malaise
    - {operator: "est-ce qu'il respire ?", facts: {breathing: null}}
    - {said: non, departure: 2110}

- name: a negative question
  steps:
    - said: mon mari a fait un malaise
    - {operator: "il ne respire pas ?", vital: no}
    - {said: si si, facts: {breathing: yes}, vital: no}

- name: history and advice are not the incident
  steps:
    - said: ma mère a de la fièvre et elle tousse
    - operator: elle a des antécédents ?
    - {said: un infarctus et un AVC, vital: no}
    - operator: rappelez si elle perd connaissance
    - {said: oui d'accord, vital: no, nature: C02.05.01}

- name: news outranks an answer given through the API
  steps:
    - said: ma mère a fait un malaise
    - {answer: {conscious: yes}, vital: no}
    - {said: elle vient de perdre connaissance, facts: {conscious: no}, vital: yes}

- name: the question on screen still counts as asked after a hesitation
  steps:
    - {said: mon père a fait un malaise, question: conscious}
    - {said: "attendez, je regarde", question: conscious}
    - {said: non, facts: {conscious: no}}

- name: in a transcript, nobody saw the question on screen
  steps:
    - {recorded: mon père a fait un malaise, question: conscious}
    - {recorded: non, vital: no}

- name: a question that was answered is closed
  steps:
    - said: mon père a fait un malaise
    - operator: il respire ?
    - said: oui
    - operator: d'accord
    - {said: non, vital: no}

- name: a question in other words
  steps:
    - said: ma femme est tombée et elle ne réagit pas
    - operator: son ventre bouge ?
    - {said: non, departure: 2110}

- name: a bystander does not end the compressions
  steps:
    - said: Mon mari ne respire plus
    - {said: "ma fille est là, elle pleure", departure: 2110, instructions: [chest_compressions]}

- name: each victim keeps their own state and age
  steps:
    - said: on a eu un accident de voiture, mon bébé pleure mais il n'a rien
    - said: par contre mon mari ne respire plus
      instructions: [chest_compressions]
      never: [chest_compressions_infant]

- name: the code of a door is no departure
  steps:
    - said: mon père ne respire plus
    - operator: il y a un code à la porte ?
    - {said: "3610", departure: 2110}

- name: an answer on screen does not also answer the operator
  steps:
    - said: mon père a fait un malaise
    - operator: il respire ?
    - {answer: {chest_pain: non}, vital: no}

- name: a sentence that starts with "si" is no yes
  steps:
    - {said: mon père a fait un malaise, question: conscious}
    - {said: si vous pouviez venir vite, facts: {conscious: null}}

- name: a pause cuts the denial off
  steps:
    - said: ma tante est sans connaissance et elle respire
    - {said: plus du tout, departure: 2110}

- name: pressing on a wound is no chest compression
  steps:
    - said: mon collègue s'est ouvert le bras, il saigne beaucoup
    - operator: prenez un linge et appuyez fort sur la plaie
    - {said: "j'appuie", never: [chest_compressions]}

- name: a baby's age, given in weeks, changes the technique
  steps:
    - said: Mon fils ne respire plus
    - operator: Quel âge a-t-il ?
    - {said: Il a 6 semaines, instructions: [chest_compressions_infant], never: [chest_compressions]}
