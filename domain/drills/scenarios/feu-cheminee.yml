title: Feu de cheminée
kind: everyday
lesson: Un feu limité au conduit part avec un seul engin. S'il gagne les combles, c'est un feu de maison.
opening: Bonsoir, ça ronfle très fort dans ma cheminée et des étincelles sortent sur le toit.
nature: C04.02.01
told: {fire: yes, seat: chimney, fire_elsewhere: no}
ask:
  address: 3 chemin du Lavoir, à Souvigny
  spreading: no | Je suis monté voir au grenier, il n'y a rien. Ça reste dans le conduit.
  injured: no | Tout le monde va bien.
also:
  building: house | Une maison de plain-pied.
  trapped: no
