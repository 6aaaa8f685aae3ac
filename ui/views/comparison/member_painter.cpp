#include "member_painter.h"

#include "chart_overlay.h"
#include "ui/model/markup.h"
#include "ui/model/strings.h"
#include "ui/scene/cells.h"
#include "ui/scene/chart_sharing.h"
#include "ui/scene/user_text.h"
#include "ui/views/figure.h"
#include "ui/views/recipe_line.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

/// The cells become images, so that the scene keeps no large matrix alive.
void letGoOfMatrices(std::span<Item> items, const Style& style) {
    for (Item& item : items) {
        if (auto* cells = std::get_if<Cells>(&item))
            *cells = detached(*cells, style);
    }
}

} // namespace

MemberPainter::MemberPainter(ComputedMembers& computed, const Look& look, const Style& style, Medium medium,
                             Progress progress)
    : computed_(computed), look_(look), style_(style), isOnScreen_(medium == Medium::Screen),
      progress_(std::move(progress)), caveats_(computed.members.size()), tags_(computed.members.size()),
      charts_(computed.members.size()), remarks_(computed.members.size()) {
    std::vector<Member> compared = members();
    if (computed.differences) {
        compared.resize(2);
        differences_ = describeDifferences(*computed.differences, compared[0].recipe, compared[1].recipe, kind().id);
    }
    for (Member& member : compared)
        member.seeds = member.isUsable() ? seedsShownAt(lookOfMember(look, member).place) : 1;
    const SortedFacts sorted = sortFacts(computed.comparison, compared);
    for (int member = 0; member < std::ssize(compared); ++member)
        facts_.push_back(namingFacts(member, sorted.own[member]));
    facts_.resize(members().size(), {plain(tr("where the patterns differ"))});

    int done = 0;
    for (const int member : computed.workingOrder()) {
        if (member < std::ssize(compared))
            gather(member, progress_.step(done++, count()));
    }
    sortOutCaveats();

    hasSymbol_ = sharesSymbol();
    if (!isOnScreen_ || kind().namesRecipe)
        common_ = markupOf(withoutIdleFacts(sorted.common));
    if (hasSymbol_ && !isOnScreen_)
        common_.prepend(kind().symbol);
}

// They would seem to speak of the picture, which is the same whatever they are.
Facts MemberPainter::withoutIdleFacts(Facts facts) const {
    const Member& any = members().front();
    if (!any.isUsable() || !any.view.isEmpty())
        return facts;
    const auto isBinaryOnly = [](const std::optional<Caveats>& caveats) {
        const auto saysSo = [](const Caveat& one) { return one.kind == Caveat::Kind::Inverse && !one.tag.isEmpty(); };
        return !caveats || std::ranges::any_of(*caveats, saysSo);
    };
    if (kind().id == View::Distance) {
        removeFacts(facts, Fact::Kind::Rounds);
        removeFacts(facts, Fact::Kind::Source);
    } else if (std::ranges::all_of(caveats_, isBinaryOnly)) {
        removeFacts(facts, Fact::Kind::Field);
    }
    return facts;
}

// Where one of them is no inverse, each box keeps the title that says what it is.
bool MemberPainter::sharesSymbol() const {
    const auto isMisnamed = [](const std::optional<Caveats>& caveats) {
        return caveats && std::ranges::count(*caveats, Caveat::Kind::Inverse, &Caveat::kind) > 0;
    };
    const auto compared = std::span(members()).first(computed_.differences ? 2 : members().size());
    return !kind().symbol.isEmpty() && std::ranges::none_of(caveats_, isMisnamed) &&
           std::ranges::all_of(compared, [](const Member& member) { return member.view.isEmpty(); });
}

const ViewKind& MemberPainter::kindOf(int member) const {
    return members()[member].view.isEmpty() ? kind() : viewNamed(members()[member].view);
}

std::vector<Text> MemberPainter::namingFacts(int index, QStringList facts) const {
    const Member& member = members()[index];
    if (!member.label.isEmpty())
        return {userTextOrTyped(member.label, look_.setsMathematics)};
    if (!member.file.isEmpty()) {
        if (computed_.comparison.variations.size() == 1)
            facts.clear();
        facts.prepend(literally(member.file.section('/', -1)));
    }
    if (!member.view.isEmpty())
        facts << kindOf(index).title;
    if (facts.isEmpty() && member.isVaried())
        facts << literally(namedValues(computed_.comparison, member));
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
    return joinedTexts({plain(member == 0 ? tr("Kept") : tr("Current")).inBold(), nameOf(member)}, "  ·  ");
}

std::vector<Text> MemberPainter::captionsOf(int member, bool isBrief) const {
    const bool isOfDifferences = computed_.differences && member > 1;
    if (!kindOf(member).captions || isOfDifferences)
        return {};
    try {
        const Look own = lookOfMember(look_, members()[member]);
        return kindOf(member).captions({computed_.snapshotOf(member, look_), own, styleOfBox(isBrief), {}});
    } catch (const InputError&) { // Its box gives the reason.
        return {};
    }
}

Caveats MemberPainter::caveatsOf(int member, const Snapshot& snapshot, const Look& own) const {
    Look titled = own;
    titled.titles = look_.titles;
    Caveats caveats = qbqo::caveatsOf({snapshot, titled, style_, {}});
    if (isOnScreen_) // A zoom is the user's own doing, and words that came with it would move the pictures.
        std::erase_if(caveats, [](const Caveat& caveat) { return caveat.kind == Caveat::Kind::Excerpt; });

    // A single figure names the rounds that it shows. A member goes by all of its own.
    const int rounds = members()[member].recipe.blueprint.rounds;
    const int shown = own.place.after.value_or(rounds);
    const bool hasUsualName = members()[member].label.isEmpty() && member >= look_.titles.size() &&
                              style_.parts.titles && style_.parts.legend;
    const bool isInItsName = members()[member].after && hasUsualName;
    if (kindOf(member).roundUse == RoundUse::StopsThere && shown < rounds && !isInItsName)
        caveats.insert(caveats.begin(), earlierRoundCaveat(shown, rounds));
    return caveats;
}

// Caveats and charts are small, so all are made before any member is drawn. They can then be said once, or agree on
// their axes.
void MemberPainter::gather(int member, const Progress& progress) {
    try {
        if (!computed_.excuseOf(member).isEmpty())
            return;
        const ViewKind& view = kindOf(member);
        const Recipe& recipe = members()[member].recipe;
        const Look own = lookOfMember(look_, members()[member]);
        if (recipe.blueprint.isOrthogonalByRule() && (!view.prepare || (!view.caveats && !view.charts))) {
            // Its recipe tells all, so a large matrix need not be built twice.
            caveats_[member] = caveatsOf(member, {.recipe = recipe, .verified = true}, own);
            return;
        }
        const Snapshot snapshot = computed_.snapshotOf(member, look_, progress);
        caveats_[member] = caveatsOf(member, snapshot, own);
        if (!view.charts)
            return;
        const ViewRequest request{snapshot, own, style_, {0, 0, view.leastEms.width() * style_.font.size, 0}};
        Scene unused;
        remarks_[member] = view.draw(unused, request).remark;
        for (const Chart& chart : view.charts(request))
            charts_[member].push_back(withScales(chart, own.place.xScale, own.place.yScale));
    } catch (const InputError& error) {
        if (!computed_.isPrepared())
            refuseMember(computed_.comparison, members(), member, error);
    }
}

void MemberPainter::sortOutCaveats() {
    std::vector<Caveats> ofPictures;
    for (const std::optional<Caveats>& caveats : caveats_) {
        if (caveats)
            ofPictures.push_back(*caveats);
    }
    sorted_ = sortCaveats(ofPictures);
    const QString failure = notOrthogonalCaveat().tag;
    const bool someFail =
        std::ranges::any_of(sorted_.own, [&](const QStringList& own) { return own.contains(failure); });
    for (int member = 0, picture = 0; member < count(); ++member) {
        if (!caveats_[member])
            continue;
        QStringList own = sorted_.own[picture++];
        // A blank would leave the reader to guess.
        if (someFail && !own.contains(failure) && kindOf(member).namesRecipe)
            own.prepend(tr("orthogonal"));
        tags_[member] = math(own.join(", "));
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
    if (computed_.differInSize()) // Whole pixels for each cell would make the boxes' pictures differ in size.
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
        const Snapshot snapshot = computed_.snapshotOf(member, look_, progress_.step(member, count()));
        const ViewRequest request{snapshot, own, style, area};
        const Drawn drawn = drawer ? drawer(scene, request, member) : kindOf(member).draw(scene, request);
        remarks_[member] = drawn.remark;
        if (!computed_.keepsAll())
            letGoOfMatrices(std::span(scene.items).subspan(firstItem), style_);
        return drawn.bottom;
    } catch (const InputError& error) {
        if (!computed_.isPrepared())
            refuseMember(computed_.comparison, members(), member, error);
        return drawExcuse(scene, error.what(), area);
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
    return computed_.comparison.isOverlaid && kind().charts &&
           std::ranges::any_of(charts_, [](const auto& charts) { return !charts.empty(); });
}

double MemberPainter::drawOverlay(Scene& scene, const QRectF& area) const {
    std::vector<Chart> overlays;
    const std::size_t most = std::ranges::max(charts_, {}, &std::vector<Chart>::size).size();
    for (std::size_t index = 0; index < most; ++index) {
        std::vector<Chart> alike;
        std::vector<Text> names;
        std::vector<Text> tags;
        for (int member = 0; member < count(); ++member) {
            if (index < charts_[member].size()) {
                alike.push_back(charts_[member][index]);
                names.push_back(isOnScreen_ || facts_[member].empty() ? labelOf(member) : nameOf(member));
                tags.push_back(tags_[member]);
            }
        }
        overlays.push_back(overlayOf(alike, names, tags, style_));
    }
    Style style = style_;
    style.sharesKey = true;
    return drawChartRow(scene, overlays, {Snapshot(), look_, style, area});
}

Text MemberPainter::ownerOfRemark(int member) const {
    if (isKeptOnScreen())
        return plain(member == 0 ? tr("Kept") : tr("Current"));
    return isOnScreen_ ? nameOf(member) : plain(letterOf(member).flat().trimmed());
}

Text MemberPainter::caveatLines() const {
    std::vector<Text> lines{math(sorted_.sentences(!isOverlaid() || style_.parts.legend)), math(differences_.caveat)};
    std::vector<Text> missing;
    for (int member = 0; member < count(); ++member) {
        if (charts_[member].empty())
            missing.push_back(labelOf(member));
    }
    if (isOverlaid() && !missing.empty())
        lines.push_back(plain(tr("Left out, with no such chart: ")) + joinedTexts(missing, "; "));
    return joinedTexts(lines, "\n");
}

Text MemberPainter::remark() const {
    constexpr int mostSeparateRemarks = 4;
    std::vector<Text> lines{math(differences_.note)};
    std::vector<Text> said;
    for (const std::optional<Text>& own : remarks_) {
        if (own || count() <= mostSeparateRemarks)
            said.push_back(own.value_or(Text()));
    }
    if (!said.empty() && std::ranges::count(said, said.front()) == std::ssize(said)) {
        lines.push_back(said.front());
    } else if (count() <= mostSeparateRemarks && !computed_.comparison.isOverlaid) {
        for (int member = 0; member < count(); ++member) {
            if (said[member].isEmpty() || std::ranges::find(said, said[member]) - said.begin() < member)
                continue;
            std::vector<Text> owners;
            for (int other = member; other < count(); ++other) {
                if (said[other] == said[member])
                    owners.push_back(ownerOfRemark(other));
            }
            lines.push_back(joinedTexts(owners, tr(" and ")) + plain(": ") + said[member]);
        }
    }
    return joinedTexts(lines, "\n");
}

double MemberPainter::drawFooter(Scene& scene, const QRectF& below) const {
    return qbqo::drawFooter(scene, {caveatLines(), remark(), factLineOf(common_)}, below, look_, style_);
}

std::vector<Chart> MemberPainter::charts() const {
    std::vector<Chart> named;
    for (int member = 0; member < count(); ++member) {
        for (Chart chart : charts_[member]) {
            chart.title = nameOf(member) + plain(": ") + chart.title;
            chart.tags = qbqo::tagsOf(caveats_[member].value_or(Caveats()));
            named.push_back(std::move(chart));
        }
    }
    return named;
}

} // namespace qbqo
