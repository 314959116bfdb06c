# The attack flowchart.

- said: ça tire en rafale dans la gare
  nature: C02.01.00
  departure: GRE
  engines: [VLCG, FPT, VSAV, VLSM]
  attack: suspected
  instructions: [flee, hide, after_attack]
  alerts: [attack_suspected, second_attack]
- {said: un camion fonce dans la foule, attack: suspected, departure: GRE}
- {said: un homme poignarde des passants, attack: suspected, departure: GRE, instructions: [flee, hide]}
- {said: "fusillade au centre commercial, trente blessés", attack: suspected, alerts: [novi]}
- {said: "une bombe a explosé dans le métro, il y a des blessés", attack: suspected, vital: yes}
- {said: j'ai la tête qui va exploser, attack: none}
- {said: "un pneu a explosé, je suis arrêté sur le bas-côté", attack: none}

- name: a gas explosion opens the questions and closes them in two answers
  steps:
    - {said: explosion de gaz dans une maison, attack: to_assess, departure: 4210, question: from_police}
    - {typed: non, question: deliberate}
    - {typed: non, attack: ruled_out, departure: 4210, never: [flee]}

- name: shots heard turn out to be in a crowded place
  steps:
    - {said: j'ai entendu des coups de feu, nature: C07.12.00, attack: to_assess, question: from_police}
    - {typed: 2, question: public_site}
    - {typed: oui, attack: suspected, departure: GRE, nature: C02.01.00, question: address}
    - {answer: {cloud: yes}, alerts: [nrbc], instructions: [toxic_product]}

- name: shots heard, and every answer is no
  steps:
    - said: j'ai entendu des coups de feu
    - answer: {from_police: no, public_site: no, public_transport: no, sensitive_site: no, bursts: no, many_people: no}
      attack: ruled_out
      departure: null
      refer_to: [police]

- name: the police report an attack
  steps:
    - said: une explosion a eu lieu
    - {typed: oui, question: attack_reported}
    - {typed: oui, attack: suspected, departure: GRE, question: address}
    - {typed: 1 place de la Gare à Moulins, question: phone}
