title: Fumée au-dessus des arbres
kind: everyday
lesson: Haie, broussailles ou forêt, ce qui brûle fait passer d'un engin à quatre.
opening: Je me promène et je vois la végétation qui brûle, ça avance avec le vent.
nature: C04.05.00
told: {fire: yes, smoke: yes}
ask:
  address: route forestière de l'étang, à Saint-Bonnet-Tronçais
  vegetation: forest | C'est la forêt, les pins prennent jusqu'en haut.
  spreading: yes | Ça file vers le camping, à cinq cents mètres.
also:
  injured: no
