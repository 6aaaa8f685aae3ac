// The table of views. Each row is made in the folder of its subject.

#include "ui/model/spellings.h"
#include "view.h"

#include <cassert>

namespace qbqo {

ViewKind pairView();
ViewKind forwardView();
ViewKind inverseView();
ViewKind binaryView();
ViewKind threeView();
ViewKind roundView();
ViewKind roundsView();
ViewKind slidesView();
ViewKind stepView();
ViewKind motionView();
ViewKind lineageView();
ViewKind entryView();
ViewKind errorsView();
ViewKind sizesView();
ViewKind weightsView();
ViewKind rowWeightsView();
ViewKind columnWeightsView();
ViewKind convergenceView();
ViewKind neededView();
ViewKind fieldView();
ViewKind diffusionView();
ViewKind trailView();
ViewKind meanWeightView();
ViewKind distanceView();
ViewKind sweepView();

const std::vector<ViewKind>& viewTable() {
    static const std::vector<ViewKind> table{
        pairView(),       forwardView(),       inverseView(),     binaryView(),   threeView(),
        roundView(),      roundsView(),        slidesView(),      stepView(),     motionView(),
        lineageView(),    entryView(),         errorsView(),      sizesView(),    weightsView(),
        rowWeightsView(), columnWeightsView(), convergenceView(), neededView(),   fieldView(),
        diffusionView(),  trailView(),         meanWeightView(),  distanceView(), sweepView(),
    };
    return table;
}

const ViewKind& viewKind(View view) {
    const auto row = std::ranges::find(viewTable(), view, &ViewKind::id);
    assert(row != viewTable().end());
    return *row;
}

const ViewKind& viewNamed(const QString& name) {
    QStringList names;
    for (const ViewKind& kind : viewTable())
        names << kind.name;
    return viewTable()[parseChoice(name, names, "view")];
}

} // namespace qbqo
