title: Choc frontal sur une départementale
kind: everyday
lesson: Une personne coincée et un second véhicule font passer à deux VSAV et au secours routier.
opening: Il y a un accident de voiture devant moi, ça a tapé très fort !
nature: C01.01.01
told: {car: yes}
ask:
  address: sur la D 2009, à deux kilomètres au nord de Saint-Pourçain
  injured: yes | Les deux conducteurs sont blessés.
  trapped: yes | La dame a les pieds bloqués sous le volant, sa portière ne s'ouvre pas.
  other_vehicle: yes | Deux voitures, de face.
  conscious: yes | Les deux me parlent.
also:
  place: street | C'est une départementale.
  area: country
  victims: 2 | Deux, un dans chaque voiture.
  fire: no
