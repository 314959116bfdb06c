title: Un car dans le fossé
kind: major
lesson: À partir de dix victimes, c'est un départ « nombreuses victimes ». Le premier décompte est toujours trop bas.
opening: Un car s'est renversé dans le fossé ! Il y a des enfants qui crient !
nature: C01.01.03
told: {bus: yes, place: street}
ask:
  address: sur la D 945, à la sortie de Cosne-d'Allier
  victims: 15 | Au moins quinze blessés, et il y en a d'autres dedans.
  trapped: yes | Le chauffeur et deux enfants sont coincés.
also:
  conscious: yes | Ceux que je vois pleurent ou appellent.
  other_vehicle: no
  fire: no
  area: country
injects:
  - {after: 120, from: Premier chef d'agrès, text: "Premier bilan : 2 UA, 9 UR et 14 impliqués. Tenez le bilan."}
  - {after: 200, from: COS, text: "Après reconnaissance, 1 UA et 6 UR de plus. Le PMA est ouvert."}
  - {after: 280, from: Officier PMA, text: "3 UA et 5 UR sont entrées au PMA. 2 UA en sont sorties vers l'hôpital."}
casualties: {UA: 3, UR: 15, impliqués: 14}
