title: Motard à terre
kind: everyday
lesson: Le deux-roues l'emporte sur la voiture pour la nature. Le casque reste en place.
opening: Un motard vient de tomber au carrefour, il est allongé sur la route.
nature: C01.01.04
told: {two_wheeler: yes, place: street, injured: yes}
ask:
  address: au carrefour du boulevard de Courtais et de la rue des Forges, à Montluçon
  conscious: yes | Il parle, il se plaint du poignet.
  other_vehicle: yes | Une voiture lui a coupé la route. La conductrice n'a rien.
also:
  severity: light
  severe_bleeding: no
  trapped: no
  area: town
