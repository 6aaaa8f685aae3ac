#include "comparison.h"
#include "core/support/errors.h"
#include "core/support/vector_unit.h"

#include <QApplication>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdio>
#include <map>

namespace qbqo::bench {
namespace {

constexpr int passes = 7;

class Collector : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context&) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs)
            seconds_[run.run_name.function_name].push_back(run.real_accumulated_time /
                                                           static_cast<double>(run.iterations));
    }

    double median(const std::string& name) {
        std::vector<double>& times = seconds_[name];
        std::ranges::sort(times);
        return times.at(times.size() / 2);
    }

private:
    std::map<std::string, std::vector<double>> seconds_;
};

// The two sides take turns, so that a busy spell on the machine slows both.
bool measure(const Comparison& comparison) {
    const Sides sides = comparison.prepare();
    sides.ours();
    sides.peer();
    if (!sides.agree()) {
        std::printf("| %s | %s | THE RESULTS DIFFER |\n", comparison.work.c_str(), comparison.peer.c_str());
        return false;
    }
    benchmark::ClearRegisteredBenchmarks();
    for (int pass = 0; pass < 2 * passes; pass += sides.peerSeconds ? 2 : 1) {
        benchmark::RegisterBenchmark(pass % 2 == 0 ? "ours" : "peer",
                                     [&work = pass % 2 == 0 ? sides.ours : sides.peer](benchmark::State& state) {
                                         while (state.KeepRunning())
                                             work();
                                     })
            ->UseRealTime()
            ->MinTime(0.1);
    }
    Collector collector;
    benchmark::RunSpecifiedBenchmarks(&collector);
    const double ours = collector.median("ours");
    const double peer = sides.peerSeconds ? sides.peerSeconds() : collector.median("peer");
    const bool faster = comparison.goal == Goal::TimesFaster;
    const double ratio = faster ? peer / ours : ours / peer;
    std::printf("| %s | %.4g ms | %s | %.4g ms | %.1f× %s | %s%g× | %s |\n", comparison.work.c_str(), 1e3 * ours,
                comparison.peer.c_str(), 1e3 * peer, ratio, faster ? "faster" : "its time", faster ? "" : "at most ",
                comparison.target,
                (faster ? ratio >= comparison.target : ratio <= comparison.target) ? "met" : "MISSED");
    std::fflush(stdout);
    return true;
}

} // namespace
} // namespace qbqo::bench

/// An argument keeps only the rows whose work contains it.
int main(int count, char** arguments) {
    using namespace qbqo::bench;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&count, arguments);
    const QApplication application(count, arguments);
    try {
        qbqo::limitVectorUnit(qgetenv("QBQO_VECTOR_UNIT").toStdString()); // The commands that it starts read it too.
    } catch (const qbqo::InputError& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 2;
    }
    const std::string wanted = count > 1 ? arguments[1] : "";
    std::printf("Cores: %d. Vector unit: %s.\n\n", benchmark::CPUInfo::Get().num_cpus, qbqo::vectorUnit().c_str());
    if (wanted == "reach") {
        printReach();
        return 0;
    }
    if (wanted.empty() || wanted == "memory") {
        printMemory();
        printWindowStalls();
    }
    if (wanted.empty() || wanted == "motion")
        printMotion();
    std::printf("| Work | Time | Peer | Time | Ratio | Target | |\n| --- | --- | --- | --- | --- | --- | --- |\n");
    bool agreed = true;
    for (const auto& group : {engineComparisons(), frameComparisons(), processComparisons(), guavaComparisons()}) {
        for (const Comparison& comparison : group)
            agreed = (comparison.work.find(wanted) == std::string::npos || measure(comparison)) && agreed;
    }
    return agreed ? 0 : 1;
}
