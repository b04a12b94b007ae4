#pragma once

#include "editor/answer_sheet.hpp"
#include "editor/gestures.hpp"
#include "editor/kept_answers.hpp"
#include "editor/practice.hpp"
#include "editor/problem_draft.hpp"
#include "editor/stepper.hpp"
#include "editor/study_mode.hpp"
#include "gpu/display.hpp"
#include "io/trace_report.hpp"
#include "lab/live_program.hpp"
#include "platform/window.hpp"
#include "problem/practice/fresh_problems.hpp"
#include "scene/view.hpp"
#include "ui/widgets/layout.hpp"

namespace rasterscope {

/// What is drawn over the pixels.
struct Overlays {
    bool grid = true;
    bool ideal = true;
    bool ghost = true;
    bool values = true;
    bool differences = true;
};

/// The room that a trace's table needs, which takes many of its rows to find.
struct TableSize {
    std::weak_ptr<const Trace> trace;
    Show show;
    float scale = 0;
    Vec2 size{};
};

/// What the panels share. All else that a panel remembers is its own.
struct Workspace {
    explicit Workspace(Editor opened) : editor(std::move(opened)) {}

    /// The depth's plane, if it has the one that is asked for.
    std::optional<int> shown_plane() const {
        return plane < editor.scene().frame.depth.planes ? plane : std::nullopt;
    }
    Show show() const {
        return Show(decimals || stepper.trace() == nullptr ? Notation::decimals : stepper.trace()->notation);
    }

    /// The mode that was asked for, if it suits what is selected.
    StudyMode study_mode() const {
        if (view != View::draw || stepper.runs().size() != 1 || stepper.trace() == nullptr)
            return StudyMode::steps;
        const Run& run = stepper.runs().front();
        const bool suits = study == StudyMode::practice
                               ? Practice::suits(run) && stepper.position()
                               : study == StudyMode::worked || can_be_checked(*run.method.algorithm);
        return suits && (!presenting || study == StudyMode::worked) ? study : StudyMode::steps;
    }

    bool is_showing_code() const {
        return shows_code && look.is_compact && study_mode() == StudyMode::steps &&
               stepper.runs().size() == 1;
    }

    /// How many steps the picture shows, if not all.
    std::optional<std::size_t> steps_shown() const {
        return study_mode() == StudyMode::answer && !stepper.position()
                   ? answer.steps_to_show(*stepper.trace())
                   : stepper.position();
    }
    /// Whether the student has yet to find it.
    bool hides_result() const {
        return (study_mode() == StudyMode::practice && practice.ask() != nullptr) ||
               (study_mode() == StudyMode::answer && steps_shown());
    }

    /// Whether the tools, the lists and the inspector are put away, as they are for a typed problem and in a
    /// narrow window.
    bool is_folded() const {
        return presenting || folded.value_or(editor.posed || look.is_compact ||
                                             ImGui::GetIO().DisplaySize.x < look.px(900));
    }

    Editor editor;
    Gestures gestures{editor};
    Stepper stepper;

    ProblemDraft draft;
    bool bar_wants_keys = false;
    StudyMode study = StudyMode::steps;
    AnswerSheet answer;
    KeptAnswers kept_answers;
    bool shows_code = false;        ///< in the table's place, where there is no room for both
    bool answer_wants_keys = false; ///< the Check box does, or the reply in practice
    Practice practice;
    std::string reply;
    FreshProblems fresh_problems{std::random_device()()};
    bool wants_practice = false;    ///< it starts once the new problem is traced
    bool wants_new_problem = false; ///< it is posed before the next frame, when no panel holds the old one
    /// If this is set, the window shows only it. The stepper runs through its calls, and the scene is its
    /// empty screen.
    std::shared_ptr<const LabRun> lab;
    std::shared_ptr<LiveProgram> live; ///< while that is still running
    Settings settings;
    Look look;
    double display_scale = 1;
    DisplayProgram program;

    View view = View::draw;
    HardwarePage hardware_page = HardwarePage::signal;
    bool presenting = false;
    bool is_crowded =
        false; ///< a phone's keyboard has left little room, which goes to the field that is typed in
    bool is_short = false;      ///< so little height is left for a table that its caption is left out
    std::optional<bool> folded; ///< if the user has said, for this scene
    Overlays overlays;
    bool decimals = false;
    std::optional<int> plane;
    Camera camera;
    Camera depths_camera;
    Camera hardware_camera;
    mutable std::array<TableSize, 2> table_sizes; ///< for each run
    std::optional<Point> pinned;                  ///< the pixel that was clicked last
    std::optional<Point> last_hovered;            ///< in the frame before

    std::vector<Pinched> pinches; ///< of this frame

    // A canvas sets these afresh in each frame.
    std::optional<Point> hovered;
    std::optional<Cursor> cursor;
    std::optional<Viewport> viewport;
};

} // namespace rasterscope
