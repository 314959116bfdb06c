title: Tirs dans un centre commercial
kind: major
lesson: Le témoin entend d'abord « fuyez, sinon cachez-vous ». Les questions de la fiche viennent après.
seconds: 120
opening: Ça tire ! Quelqu'un tire sur les gens dans le centre commercial !
nature: C02.01.00
told: {shooting: yes, public_site: yes, place: public_building}
ask:
  address: au centre commercial des Trois Ponts, à Moulins, près de l'entrée nord
  bursts: yes | Des rafales, ça n'arrête pas.
  victims: 12 | Je vois une douzaine de personnes à terre.
  explosion: no
  cloud: no
also:
  many_people: yes | C'est samedi, c'est plein.
  from_police: no
  deliberate: yes
  symptoms: bleeding | Ils saignent.
  liquid: no
  attackers: J'en ai vu deux, en noir, avec des fusils.
