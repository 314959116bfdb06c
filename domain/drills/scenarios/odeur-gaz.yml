title: Odeur de gaz près d'un chantier
kind: everyday
lesson: Un sifflement ou une conduite arrachée fait passer à la procédure gaz renforcée.
opening: Ça sent très fort le gaz depuis dix minutes, ça m'inquiète.
nature: C09.03.00
also_right: [C09.03.01]
told: {gas: yes}
ask:
  address: 27 avenue de la Gare, à Commentry
  gas_source: street | Ça vient de la tranchée, dans la rue, là où ils font des travaux.
  major_leak: yes | Ça siffle très fort, la pelleteuse a arraché un tuyau jaune.
also:
  fire: no
  injured: no
