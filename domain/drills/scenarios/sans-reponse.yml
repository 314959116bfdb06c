title: Des volets restés fermés
kind: trap
lesson: Au-delà de huit mètres, il faut une échelle pour entrer. L'étage fait partie de l'adresse.
opening: Mon voisin ne répond plus depuis deux jours et son courrier s'entasse.
nature: C10.01.04
ask:
  address: 15 boulevard Carnot, à Vichy
  floor: 5 | Il habite au cinquième.
also:
  building: flat | Un appartement, dans un vieil immeuble.
  age: 83
  access: Personne n'a ses clés.
