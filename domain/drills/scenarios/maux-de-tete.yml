title: Mal de tête un soir d'hiver
kind: trap
lesson: Des maux de tête chez plusieurs personnes d'un même logement font penser au monoxyde de carbone, qui n'a pas d'odeur.
opening: J'ai très mal à la tête et des nausées depuis ce soir. C'est sans doute une gastro, vous pouvez m'envoyer un médecin ?
nature: C02.07.04
told: {caller_is_victim: yes, place: home}
ask:
  address: 9 rue du Four, à Ébreuil
  several_victims: yes | Mon mari et les deux petits ont pareil. Même le chien a vomi.
  carbon_monoxide: yes | On a rallumé le vieux poêle à charbon cet après-midi.
also:
  victims: 4 | On est quatre à la maison, tous malades.
  conscious: yes | Tout le monde est réveillé, mais on a très sommeil.
  gas: no | Ça ne sent rien du tout.
