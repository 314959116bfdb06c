title: Malaises en série dans une gare
kind: major
lesson: Un liquide, un nuage ou des symptômes partagés font craindre un produit toxique. Personne n'approche sans protection.
seconds: 120
opening: Il y a eu une explosion dans le hall de la gare, un sac a sauté et les gens s'écroulent l'un après l'autre !
nature: C02.01.00
also_right: [C05.00.04]
told: {explosion: yes, public_site: yes, many_people: yes, place: public_building}
ask:
  address: dans le hall de la gare de Vichy
  deliberate: yes | Un homme a posé le sac et il est parti en courant.
  symptoms: convulsions | Ils bavent, ils vomissent, certains convulsent.
  liquid: yes | Le sac a projeté un liquide partout.
  victims: 20 | Une vingtaine de personnes.
also:
  cloud: yes | Il y a comme une brume jaunâtre.
  liquid_description: C'est huileux, un peu brun, ça pique les yeux
  shooting: no
  from_police: no
