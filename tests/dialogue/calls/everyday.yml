# Plain calls, one line each.

- {said: feu de cheminée, nature: C04.02.01, departure: 3310, engines: [VPI], vital: no, attack: none}
- said: feu d'appartement au 3e, une dame est restée dedans
  nature: C04.02.01
  departure: 3340
  engines: [FPT, EPA, VSAV]
  vital: yes
  facts: {floor: 3, trapped: yes}
  instructions: [fire_trapped]
- {said: "AVP VL seule contre arbre, conducteur coincé", nature: C01.01.01, departure: 1210, vital: yes, reflex: yes}
- {said: "choc frontal entre deux voitures, une conductrice incarcérée", departure: 1220}
- {said: voiture en feu sur l'A71, nature: C04.01.01, departure: A210, instructions: [motorway]}
- said: pas de feu, juste une odeur de gaz dans l'immeuble
  nature: C09.03.00
  departure: 4140
  facts: {fire: no}
  instructions: [gas]
- {said: on m'a volé mon vélo hier, nature: C03.02.00, departure: null, refer_to: [police]}
- {said: ma fille a 39 de fièvre depuis ce matin, nature: C02.05.01, departure: null, refer_to: [SAMU], vital: no}
- {said: un monsieur a fait un malaise sur le trottoir, departure: 2420, reflex: yes}
- {said: "ma mère est tombée dans sa cuisine, elle n'arrive pas à se relever", nature: C02.11.02, departure: 2330, reflex: yes}
- {said: nid de frelons dans mon jardin, nature: C03.10.00, departure: 5120}
- {said: deux personnes bloquées dans l'ascenseur, nature: C09.06.00, departure: 2710, vital: no}
- {said: "accrochage entre deux voitures, pas de blessé", nature: C01.01.01, departure: null, refer_to: [police]}
- {said: "accident de car, une vingtaine de blessés", departure: 1570, alerts: [novi], facts: {victims: 20}}
- {said: "ma voisine du cinquième étage ne répond plus depuis trois jours, les volets sont fermés", departure: 2380, engines: [EPA]}
- {said: "feu de maison, un blessé", departure: 3320, engines: [VSAV]}
- {said: "feu de bateau au port, une victime brûlée", departure: 3950, engines: [VSAV, VLSM]}
- {said: "toute la famille a mal à la tête, le détecteur de monoxyde sonne", departure: 4520, instructions: [carbon_monoxide]}

# Precedence
- {said: un camion a percuté un scooter, nature: C01.01.04, departure: 1132}
- {said: une voiture percutée par un train au passage à niveau, nature: C01.02.00, departure: 1520}
- {said: accident entre cinq voitures, nature: C01.01.06}
- {said: la maison a explosé et elle est en feu, nature: C05.00.02, departure: 4210}
- {said: il a fait une chute de cinq mètres, nature: C02.11.01, departure: 2116}

# Codes, labels and typos
- {said: C04.05.00, nature: C04.05.00, departure: 3520}
- {said: carambol, nature: C01.01.06}
- {said: hymenopt, nature: C03.10.00}
- {said: feu d apartement, nature: C04.02.01, departure: 3340}
- {said: homme inconcient, facts: {conscious: no}, vital: yes}

# The address and the number come back as they were typed.
- said: feu de poubelle, 12 bis rue de l’Église à Saint-Pourçain-sur-Sioule, rappel 06 39 98 12 34
  facts: {address: 12 bis rue de l’Église à Saint-Pourçain-sur-Sioule, phone: 06 39 98 12 34}
- {said: malaise au 4 avenue jean jaures il est conscient, facts: {address: 4 avenue jean jaures}}
- {said: un chien erre dans la rue depuis ce matin, facts: {address: null}}

# No incident
- {said: bonjour, nature: null, departure: null, question: what}
- {said: "pardon, je me suis trompé de numéro", nature: null, departure: null}
