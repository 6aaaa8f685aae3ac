#include "recipe_line.h"

#include "ui/compare/facts.h"

namespace qbqo {

Text describeRecipe(const Snapshot& snapshot, int seeds) {
    Facts facts = factsOf(snapshot.recipe, seeds);
    if (snapshot.isPlainBinary()) // Its field plays no part.
        removeFacts(facts, Fact::Kind::Field);
    return factLineOf(markupOf(facts));
}

Text factLineOf(QStringList facts) {
    for (QString& fact : facts)
        fact.replace(' ', QChar::Nbsp);
    return math(facts.join(", "));
}

} // namespace qbqo
