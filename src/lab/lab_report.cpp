#include "lab/lab_report.hpp"

#include "check/finding_report.hpp"
#include "io/reports/json_text.hpp"
#include "lab/replay.hpp"

namespace rasterscope {
namespace {

struct Totals {
    explicit Totals(const Recording& recording) {
        for (std::size_t call = 0; call < recording.calls.size(); ++call) {
            written += recording.pixels_written(call);
            off_screen += recording.calls[call].off_screen;
            milliseconds = recording.calls[call].milliseconds;
        }
    }

    Coord written = 0;
    Coord off_screen = 0;
    Coord milliseconds = 0;
};

} // namespace

std::string trouble_of(const LabRun& run) {
    if (run.ending == LabRun::Ending::finished)
        return "";
    const SourcePlace& place = run.trouble_place;
    return fmt::format("{}{}: the program {}", run.files.at(place.file).path.string(),
                       place.line != 0 ? fmt::format(":{}", place.line) : "", run.trouble);
}

std::string dialect_sentence(const LabRun& run) {
    return fmt::format("Run as {}, since {}.", run.dialect->title, run.dialect_reason);
}

std::vector<std::string> summary_of(const LabRun& run) {
    const Recording& recording = run.recording;
    const Totals totals(recording);
    std::vector<std::string> sentences{fmt::format(
        "{} wrote {}{}.", count_of(std::ssize(recording.calls), "call"), count_of(totals.written, "pixel"),
        totals.milliseconds > 0 ? fmt::format(", with {} ms of delay", with_commas(totals.milliseconds))
                                : "")};
    if (totals.off_screen > 0) {
        const auto first = std::find_if(recording.calls.begin(), recording.calls.end(),
                                        [](const Recording::Call& call) { return call.off_screen > 0; });
        sentences.push_back(fmt::format("Off the screen, and ignored: {}, first in {}{}.",
                                        count_of(totals.off_screen, "pixel"),
                                        recording.describe(first - recording.calls.begin()),
                                        first->line != 0 ? fmt::format(" on line {}", first->line) : ""));
    }
    if (run.exit_status.value_or(0) != 0)
        sentences.push_back(fmt::format("It ended with exit status {}.", *run.exit_status));
    sentences.push_back(dialect_sentence(run));
    if (recording.is_animation())
        sentences.push_back(fmt::format("Its {} play for {:.1f} s.",
                                        count_of(std::ssize(recording.frames), "frame"),
                                        1e-3 * static_cast<double>(recording.frames.back().end)));
    append(sentences, run.notes);
    if (run.comparison)
        append(sentences, sentences_of(run.comparison->finding,
                                       {run.comparison->asked.algorithm, run.comparison->asked.options}));
    return sentences;
}

std::string lab_json(const LabRun& run) {
    // In the order of Ending.
    constexpr std::array endings{"finished", "crashed", "timed-out", "stopped", "interrupted"};
    const Totals totals(run.recording);
    const Rect& screen = run.recording.pages[run.recording.showing_at(run.still).page].bounds;
    const std::vector<std::pair<std::string_view, std::string>> members{
        {"ending", json_string(endings.at(static_cast<std::size_t>(run.ending)))},
        {"trouble", run.trouble.empty() ? "null" : json_string(trouble_of(run))},
        {"line", run.trouble_place.line == 0 ? "null" : std::to_string(run.trouble_place.line)},
        {"exit_status", run.exit_status ? std::to_string(*run.exit_status) : "null"},
        {"calls", std::to_string(run.recording.calls.size())},
        {"pixels_written", std::to_string(totals.written)},
        {"off_screen", std::to_string(totals.off_screen)},
        {"delay_ms", std::to_string(totals.milliseconds)},
        {"dialect", json_string(run.dialect->id)},
        {"size", fmt::format("[{}, {}]", screen.columns.size(), screen.rows.size())},
        {"frames", std::to_string(run.recording.frames.size())},
        {"endless", run.is_endless ? "true" : "false"},
        {"notes", '[' + join(run.notes, ", ", json_string) + ']'},
        {"check",
         run.comparison ? finding_json(run.comparison->finding, run.comparison->asked, "  ") : "null"},
    };
    return fmt::format("{{\n{}\n}}\n", join(members, ",\n", [](const auto& member) {
                           return fmt::format("  \"{}\": {}", member.first, member.second);
                       }));
}

FrameBuffer marked_picture(const LabRun& run, std::size_t position) {
    FrameBuffer screen = picture_at(run.recording, position);
    if (!run.comparison || run.comparison->finding.verdict == Finding::Verdict::right)
        return screen;
    const LabPalette& palette = run.recording.showing_at(position).palette;
    std::vector<Color> colors(palette.begin(), palette.end());
    append(colors, {missing_color, extra_color});
    FrameBuffer marked(screen.bounds(), screen.uses_words() ? rgb24 : indexed(5, colors));
    for_each_pixel(screen.bounds(), [&](Point p) { marked.write(p, screen.read(p)); });
    for (const Point p : run.comparison->finding.missing)
        marked.write(p, screen.uses_words() ? rgb24.encode(missing_color) : 16);
    for (const Point p : run.comparison->finding.extra)
        marked.write(p, screen.uses_words() ? rgb24.encode(extra_color) : 17);
    return marked;
}

} // namespace rasterscope
