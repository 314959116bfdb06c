title: Elle a l'air d'avoir bu
kind: trap
lesson: Une parole pâteuse d'apparition brutale est un AVC jusqu'à preuve du contraire. L'heure du début compte.
opening: Ma voisine raconte n'importe quoi et elle a lâché sa tasse. On dirait qu'elle a bu.
nature: C02.05.01
told: {place: home}
ask:
  address: 2 place de l'Église, à Huriel
  conscious: yes | Elle a les yeux ouverts, elle essaie de me répondre.
  stroke: yes | Sa bouche tombe d'un côté et elle ne lève plus le bras droit.
  since: Ça l'a prise d'un coup, il y a vingt minutes.
also:
  breathing_distress: no
  age: 74
