#include "fuzz.h"
#include "ui/document/contents.h"

using namespace qbqo;

void exercise(std::string_view input) {
    const Contents contents = parseDocument(QByteArray(input.data(), std::ssize(input)));
    require(mustRead([&] { return parseDocument(documentBytes(contents)); }).recipe == contents.recipe);
    if (contents.recipe.blueprint.n <= 64)
        require(buildMatrix(contents.recipe.blueprint).size() == contents.recipe.blueprint.n);
}
