title: Un malaise après le repas
kind: everyday
lesson: Derrière « il ne se sent pas bien », cherchez la conscience, la respiration et la douleur dans la poitrine.
opening: Mon mari ne se sent pas bien depuis le repas, il est tout pâle et il transpire.
nature: C02.05.01
told: {place: home}
ask:
  address: 8 impasse des Acacias, à Yzeure
  conscious: yes | Il me parle, il est dans son fauteuil.
  breathing_distress: no | Il respire comme d'habitude.
  chest_pain: yes | Il dit que ça le serre dans la poitrine, jusque dans le bras gauche.
  age: 61
also:
  since: Depuis une demi-heure.
  history: Il a de la tension, et il fume.
