title: Le bébé arrive
kind: everyday
lesson: L'envie de pousser annonce un accouchement imminent. On ne prend plus la route.
opening: Ma femme est enceinte, elle a mal au ventre. Je peux l'emmener à la maternité ?
nature: C02.05.02
told: {pregnant: yes, place: home}
ask:
  address: au lieu-dit Les Brosses, à Tronget
  imminent_birth: yes | Elle a perdu les eaux, les contractions n'arrêtent plus et elle dit que ça pousse.
  severe_bleeding: no | Elle ne perd pas de sang.
also:
  conscious: yes | Elle me parle entre deux contractions.
  age: 32
  history: C'est notre troisième, elle est à terme.
