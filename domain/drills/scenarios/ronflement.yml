title: Il dort, il ronfle
kind: trap
lesson: Une personne qui ne réagit pas et qui râle ne respire pas, elle est en arrêt cardiaque. « Il respire ? » ne suffit pas.
seconds: 60
opening: Mon mari s'est assoupi d'un coup sur le canapé et il ronfle bizarrement. Je vous dérange sûrement pour rien.
nature: C02.05.01
told: {place: home, gasping: yes}
ask:
  address: 12 rue des Jardins, à Désertines
  conscious: no | Je le secoue, je crie, il ne réagit pas du tout.
  normal_breathing: no | Son ventre ne bouge pas. Il fait un grand râle, puis plus rien pendant dix secondes.
also:
  breathing: unknown | Je pense, puisqu'il ronfle.
  age: 67
  since: Ça fait deux minutes.
