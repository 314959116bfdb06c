title: Voiture en feu sur un parking
kind: everyday
lesson: Le risque de propagation change le départ d'un feu de véhicule.
opening: Il y a une voiture en flammes sur le parking, les flammes sortent du capot.
nature: C04.01.01
told: {fire: yes, place: street}
ask:
  address: place du Marché, à Gannat
  spreading: yes | Elle est garée contre la façade de la pharmacie, le store commence à fondre.
  trapped: no | Elle est vide, j'ai regardé.
also:
  injured: no
