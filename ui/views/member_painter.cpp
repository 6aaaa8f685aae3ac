#include "member_painter.h"

#include "figure.h"
#include "kinds.h"
#include "ui/compare/facts.h"
#include "ui/model/strings.h"
#include "ui/render/cells.h"
#include "ui/render/chart_sharing.h"
#include "ui/render/panels.h"

namespace qbqo {

MemberPainter::MemberPainter(Panelists& panelists, const Look& look, const Style& style, Medium medium,
                             Progress progress)
    : panelists_(panelists), look_(look), style_(style), isOnScreen_(medium == Medium::Screen),
      progress_(std::move(progress)), charts_(panelists.members.size()), remarks_(panelists.members.size()) {
    std::vector<Member> compared = members();
    if (panelists.differingCells)
        compared.resize(2);
    const SortedFacts sorted = sortFacts(panelists.comparison, compared);
    for (int member = 0; member < std::ssize(compared); ++member)
        facts_.push_back(namingFacts(member, sorted.own[member]));
    facts_.resize(members().size(), {plain(tr("cells that differ"))});
    gatherCharts();

    const auto hasAView = [](const Member& member) { return !member.view.isEmpty(); };
    hasSymbol_ = !kind().symbol.isEmpty() && std::ranges::none_of(compared, hasAView);
    if (!isOnScreen_ || kind().namesRecipe)
        common_ = sorted.common;
    if (hasSymbol_ && !isOnScreen_)
        common_.prepend(kind().symbol);
}

const ViewKind& MemberPainter::kindOf(int member) const {
    return members()[member].view.isEmpty() ? kind() : viewNamed(members()[member].view);
}

std::vector<Text> MemberPainter::namingFacts(int index, QStringList facts) const {
    const Member& member = members()[index];
    if (!member.file.isEmpty()) {
        if (panelists_.comparison.variations.size() == 1)
            facts.clear();
        facts.prepend(literally(member.file.section('/', -1)));
    }
    if (!member.view.isEmpty())
        facts << kindOf(index).title;
    if (facts.isEmpty() && !member.values.isEmpty())
        facts << literally(namedValues(panelists_.comparison, member));
    std::vector<Text> texts;
    std::ranges::transform(facts, std::back_inserter(texts), math);
    return texts;
}

Text MemberPainter::nameOf(int member) const {
    return joinedTexts(facts_[member], ", ");
}

Text MemberPainter::letterOf(int member) {
    constexpr int letters = 26;
    return plain('(' + QString(member / letters + 1, QChar('a' + member % letters)) + ") ");
}

Text MemberPainter::labelOf(int member) const {
    if (!isOnScreen_)
        return letterOf(member) + nameOf(member);
    if (!isKeptOnScreen() || member > 1)
        return nameOf(member);
    return joinedTexts({plain(member == 0 ? tr("Kept") : tr("Live")).inBold(), nameOf(member)}, "  ·  ");
}

std::vector<Text> MemberPainter::captionsOf(int member, bool isBrief) const {
    const bool isOfDifferences = panelists_.differingCells && member > 1;
    if (!kindOf(member).captions || isOfDifferences)
        return {};
    try {
        const Look own = lookOfMember(look_, members()[member]);
        return kindOf(member).captions({panelists_.snapshotOf(member, look_), own, styleOfBox(isBrief), {}});
    } catch (const InputError&) { // Its box gives the reason.
        return {};
    }
}

// Charts are small, so all are made before any is drawn, and they can agree on their axes.
void MemberPainter::gatherCharts() {
    for (const int member : panelists_.workingOrder()) {
        if (!kindOf(member).charts)
            continue;
        try {
            const Look own = lookOfMember(look_, members()[member]);
            const auto done = static_cast<int>(std::ranges::count_if(remarks_, &std::optional<Text>::has_value));
            const Snapshot snapshot = panelists_.snapshotOf(member, look_, progress_.step(done, count()));
            const Subject subject{snapshot, own, style_, {0, 0, kindOf(member).leastEms.width() * style_.font.size, 0}};
            Scene unused;
            remarks_[member] = kindOf(member).draw(unused, subject).remark;
            charts_[member] = kindOf(member).charts(subject);
        } catch (const InputError&) {
            if (!isForgiving())
                throw;
        }
    }
}

std::vector<std::vector<Chart*>> MemberPainter::chartsOfOneKind(bool bySize) {
    std::map<std::tuple<View, std::size_t, int>, std::vector<Chart*>> alike;
    for (int member = 0; member < count(); ++member) {
        const int size = bySize ? members()[member].recipe.blueprint.n : 0;
        for (std::size_t index = 0; index < charts_[member].size(); ++index)
            alike[{kindOf(member).id, index, size}].push_back(&charts_[member][index]);
    }
    std::vector<std::vector<Chart*>> groups;
    groups.reserve(alike.size());
    for (const auto& [which, charts] : alike)
        groups.push_back(charts);
    return groups;
}

void MemberPainter::shareAxes(bool bySize) {
    std::ranges::for_each(chartsOfOneKind(false), shareMarks);
    std::ranges::for_each(chartsOfOneKind(bySize), qbqo::shareAxes);
}

Style MemberPainter::styleOfBox(bool isBrief) const {
    Style style = style_;
    style.sharesKey = true;
    style.isBrief = isBrief;
    style.parts.titles = style.parts.titles && !hasSymbol_ && !isBrief;
    style.parts.indices = style.parts.indices && !isBrief;
    for (const Member& member : members())
        style.largestSize = std::max(style.largestSize, member.recipe.blueprint.n);
    if (panelists_.differInSize()) // Whole pixels for each cell would make the panels differ in size.
        style.evenCellLoss = 0;
    return style;
}

double MemberPainter::draw(Scene& scene, int member, const QRectF& area, bool isBrief, const MemberDrawer& drawer) {
    const std::size_t firstItem = scene.items.size();
    const Style style = styleOfBox(isBrief && kindOf(member).hasBriefForm());
    try {
        const Look own = lookOfMember(look_, members()[member]);
        if (std::vector<Chart> charts = charts_[member]; !charts.empty()) {
            if (charts.size() == 1 && members()[member].view.isEmpty()) // It is the same in every box.
                charts.front().title = {};
            return drawChartRow(scene, charts, {Snapshot(), own, style, area});
        }
        const Snapshot snapshot = panelists_.snapshotOf(member, look_, progress_.step(member, count()));
        const Subject subject{snapshot, own, style, area};
        const Drawn drawn = drawer ? drawer(scene, subject, member) : kindOf(member).draw(scene, subject);
        remarks_[member] = drawn.remark;
        for (Item& item : std::span(scene.items).subspan(panelists_.keepsAll() ? scene.items.size() : firstItem)) {
            if (auto* cells = std::get_if<Cells>(&item))
                *cells = detached(*cells, style_);
        }
        return drawn.bottom;
    } catch (const InputError& error) {
        if (isForgiving())
            return drawExcuse(scene, error.what(), area);
        throw InputError((describeValues(panelists_.comparison, members()[member]) + ": " + error.what()).toStdString(),
                         error.option());
    }
}

double MemberPainter::drawExcuse(Scene& scene, const QString& excuse, const QRectF& area) const {
    const double em = style_.font.size;
    if (!isOnScreen_)
        return scene.paragraph(plain(excuse), area.adjusted(em, std::max(em, area.height() / 3), -em, 0),
                               style_.smallFont(), style_.ink.faint, Align::Centre);
    scene.fill(style_.snapped(area), style_.ink.wash);
    scene.describe(plain(excuse));
    scene.linesWithin(plain(excuse), area.adjusted(em / 2, 0, -em / 2, 0), style_.smallFont(), style_.ink.text);
    return area.bottom();
}

bool MemberPainter::isOverlaid() const {
    return panelists_.comparison.isOverlaid && kind().charts &&
           std::ranges::any_of(charts_, [](const auto& charts) { return !charts.empty(); });
}

double MemberPainter::drawOverlay(Scene& scene, const QRectF& area) const {
    std::vector<Chart> overlays;
    const std::size_t most = std::ranges::max(charts_, {}, &std::vector<Chart>::size).size();
    for (std::size_t index = 0; index < most; ++index) {
        std::vector<Chart> alike;
        std::vector<Text> names;
        for (int member = 0; member < count(); ++member) {
            if (index < charts_[member].size()) {
                alike.push_back(charts_[member][index]);
                names.push_back(isOnScreen_ || facts_[member].empty() ? labelOf(member) : nameOf(member));
            }
        }
        overlays.push_back(overlayOf(alike, names, style_));
    }
    Style style = style_;
    style.sharesKey = true;
    return drawChartRow(scene, overlays, {Snapshot(), look_, style, area});
}

Text MemberPainter::ownerOfRemark(int member) const {
    if (isKeptOnScreen())
        return plain(member == 0 ? tr("Kept: ") : tr("Live: "));
    return isOnScreen_ ? nameOf(member) + plain(": ") : letterOf(member);
}

Text MemberPainter::remark() const {
    constexpr int mostSeparateRemarks = 4;
    std::vector<Text> lines;
    if (const std::optional<qint64> differing = panelists_.differingCells) {
        const qint64 n = members().front().recipe.blueprint.n;
        lines.push_back(plain(tr("%1 of the %2 cells differ.").arg(*differing).arg(n * n)));
    }
    std::vector<Text> said;
    for (const std::optional<Text>& own : remarks_) {
        if (own || count() <= mostSeparateRemarks)
            said.push_back(own.value_or(Text()));
    }
    if (!said.empty() && std::ranges::count(said, said.front()) == std::ssize(said)) {
        lines.push_back(said.front());
    } else if (count() <= mostSeparateRemarks && !panelists_.comparison.isOverlaid) {
        for (int member = 0; member < count(); ++member) {
            if (!said[member].isEmpty())
                lines.push_back(ownerOfRemark(member) + said[member]);
        }
    }
    return joinedTexts(lines, "\n");
}

double MemberPainter::drawFooter(Scene& scene, const QRectF& below) const {
    return qbqo::drawFooter(scene, remark(), factLineOf(common_), below, look_, style_);
}

std::vector<Chart> MemberPainter::charts() const {
    std::vector<Chart> named;
    for (int member = 0; member < count(); ++member) {
        for (Chart chart : charts_[member]) {
            chart.title = nameOf(member) + plain(": ") + chart.title;
            named.push_back(std::move(chart));
        }
    }
    return named;
}

} // namespace qbqo
