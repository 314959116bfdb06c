title: De la fumée sur le palier
kind: trap
lesson: Quand le feu est ailleurs dans l'immeuble, on reste chez soi. Dire de sortir envoie l'appelant dans la fumée.
opening: Il y a le feu, de la fumée noire passe sous ma porte ! Je prends les enfants et je descends !
nature: C04.02.01
told: {fire: yes, smoke: yes}
ask:
  address: 7 rue des Peupliers, bâtiment C, à Montluçon
  building: block | Un immeuble de huit étages, toute la cage d'escalier est enfumée.
  fire_elsewhere: yes | Ce n'est pas chez moi, ça vient d'en bas.
  floor: 6 | Je suis au sixième.
also:
  injured: no
