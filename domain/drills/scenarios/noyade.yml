title: Un baigneur en difficulté
kind: everyday
lesson: Le témoin ne doit pas devenir la seconde victime. Faites préciser la rive et l'accès.
opening: Un jeune est en train de se noyer, le courant l'emporte ! Je vais y aller !
nature: C02.10.00
told: {drowning: yes, in_water: yes}
ask:
  address: sous le pont de Bellerive, à Vichy, côté parc
  victims: 1 | Il est seul dans l'eau, ses copains sont sur la berge.
also:
  conscious: yes | Il se débat, sa tête passe sous l'eau.
  age: 16
