# How an address is told from the words around it.

# A name after one of these is an address.
ways: [rue, avenue, av, boulevard, bd, bld, impasse, allée, allées, faubourg, lieudit, esplanade, ruelle, drève]
# Everyday words too: they need a number before them or a capital after.
common_ways: [route, chemin, place, quai, cours, square, passage, résidence, cité, lotissement, hameau, lieu, chaussée, sentier, autoroute]
number_suffixes: [bis, ter, b]
# Inside a name, never at its end.
links: [de, du, des, d, la, le, les, l, dit]
# The name stops before these.
ends: [a, au, aux, appartement, avec, bâtiment, bat, c, ça, car, chez, code, dans, depuis, derrière, devant, elle, en, est, et, étage,
  face, il, ils, j, je, ma, mais, merci, mon, niveau, nous, "on", ou, par, parce, pas, pour, près, qui, que, sans, son, sont, sur,
  tel, un, une, venez, vers, vite, vous, y, feu, fumée, malaise, accident, odeur, chute, blessé, homme, femme]
