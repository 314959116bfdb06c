title: Un camion couché sur l'autoroute
kind: trap
lesson: L'autoroute a ses propres départs, et un poids lourd peut porter des matières dangereuses. Le témoin ne le dit pas de lui-même.
opening: Un camion vient de se coucher devant moi, je me suis arrêté pour aller voir.
nature: C01.01.02
told: {truck: yes}
ask:
  address: sur l'A71 vers Paris, juste après la sortie de Montmarault
  place: motorway
  dangerous_goods: yes | C'est une citerne avec une plaque orange, 33 et 1203. Ça coule sur la route.
  injured: yes | Le chauffeur est sorti tout seul, il se tient l'épaule.
also:
  trapped: no
  fire: no
  conscious: yes
