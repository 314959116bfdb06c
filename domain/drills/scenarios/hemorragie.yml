title: Accident de disqueuse
kind: everyday
lesson: Un saignement abondant est une urgence vitale. La compression se fait dire sans attendre.
opening: Mon collègue s'est coupé avec la disqueuse, à l'atelier.
nature: C02.08.01
also_right: [C02.08.05]
told: {place: work, injured: yes}
ask:
  address: 6 rue de l'Industrie, à Avermes
  severe_bleeding: yes | Ça gicle de son avant-bras, il y a déjà une flaque.
  conscious: yes | Il me parle, mais il devient blanc.
also:
  age: 34
  crushed: no
