title: Fièvre à domicile
kind: everyday
lesson: Sans signe vital, un malade à domicile relève du SAMU. N'envoyer aucun engin est alors la bonne réponse.
opening: Ma fille a trente-neuf de fièvre depuis hier et le médecin ne répond pas.
nature: C02.05.01
told: {place: home}
ask:
  address: 5 rue du Stade, à Cusset
  conscious: yes | Elle regarde un film et elle me répond.
  breathing_distress: no | Elle respire tranquillement, elle a juste le nez pris.
  age: 17
also:
  chest_pain: no | Elle a seulement mal à la gorge.
