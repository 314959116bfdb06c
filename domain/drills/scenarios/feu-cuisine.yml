title: Feu de cuisine en étage
kind: everyday
lesson: Le type de bâtiment et l'étage décident du départ. Demandez toujours s'il reste quelqu'un à l'intérieur.
opening: Ma friteuse a pris feu, les placards brûlent, il y a de la fumée partout !
nature: C04.02.01
told: {fire: yes, smoke: yes, fire_elsewhere: no}
ask:
  address: 14 rue des Tilleuls, à Moulins
  building: flat | C'est mon appartement, dans une résidence.
  floor: 4 | Au quatrième, porte de gauche.
  trapped: no | Mon fils est avec moi dans l'entrée, personne n'est bloqué.
also:
  injured: no | On tousse un peu, mais personne n'a rien.
  access: Le code, c'est 2580.
