#include <iostream>
#include <qbqo/qbqo.h>

int main() {
    const qbqo::Recipe recipe{.blueprint = {.n = 256, .seed = 42}};
    const qbqo::Construction p(recipe.blueprint);
    const qbqo::Values values = recipe.values();
    std::cout << "c = " << qbqo::elementText(values.c, recipe.field)
              << ", d = " << qbqo::elementText(values.d, recipe.field)
              << (verifyInverse(p.bits(), p.orthogonality, recipe.field, values) ? ", verified\n" : ", wrong\n");
}
