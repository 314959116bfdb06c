title: Explosion dans un lotissement
kind: trap
lesson: Toute explosion ouvre la fiche attentat. Une ou deux questions la referment, et le départ n'attend pas.
opening: Il y a eu une énorme explosion à côté, toutes mes vitres ont sauté ! On dirait une bombe !
nature: C05.00.02
told: {explosion: yes}
ask:
  address: 18 allée des Bleuets, à Domérat
  building: house | C'est le pavillon du voisin, le mur de la cuisine est tombé.
  deliberate: no | Je n'ai vu personne de suspect. Il changeait sa bouteille de gaz, ça sentait fort juste avant.
  injured: yes | Le voisin est assis dans son jardin, un peu sonné, avec des coupures.
also:
  ordinary_cause: yes | C'est sa bouteille de gaz, il était en train de la changer.
  gas: yes
  shooting: no
  many_people: no
  trapped: no | Il vit seul, et il est sorti.
  conscious: yes
