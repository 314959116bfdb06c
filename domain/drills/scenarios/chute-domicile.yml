title: Une personne âgée est tombée
kind: everyday
lesson: Une personne qui reste à terre après une chute est un départ réflexe, même sans blessure.
opening: Je viens d'arriver chez ma mère, elle est tombée dans son couloir.
nature: C02.11.02
also_right: [C02.08.02]
told: {place: home, high_fall: no}
ask:
  address: 21 rue de la Poste, à Lapalisse
  conscious: yes | Elle me parle, elle sait quel jour on est.
  on_ground: yes | Elle est par terre depuis ce matin et je n'arrive pas à la relever.
  age: 88
also:
  severe_bleeding: no
  breathing_distress: no
