title: Ascenseur en panne
kind: everyday
lesson: Un ascenseur vide relève de l'ascensoriste. Une personne enfermée fait partir un engin.
opening: Bonjour, l'ascenseur de mon immeuble est arrêté entre deux étages.
nature: C09.06.00
ask:
  address: 40 rue de Bourgogne, à Moulins
  stuck: yes | Ma voisine est dans la cabine, et le dépanneur ne répond pas.
also:
  conscious: yes | Elle me parle à travers la porte, elle est calme.
  injured: no
  floor: 2 | Entre le deuxième et le troisième.
