#include "ui/shell/address.hpp"
#include "editor/packed_scene.hpp"
#include "input/limits.hpp"

namespace rasterscope {
namespace {

View first_view(const Scene& scene) {
    return scene.lesson ? scene.lesson->view : View::draw;
}

/// Adds only what differs from where the link would open anyway.
Link with_place(Link link, const Workspace& workspace) {
    const Scene& scene = workspace.editor.scene();
    const Selection& selection = workspace.editor.selection;
    if (workspace.view != first_view(scene))
        link.view = workspace.view;
    if (workspace.view == View::depths && link.kind == Link::Kind::problem &&
        scene.compare != Scene().compare)
        link.depths = scene.compare;
    if (workspace.view != View::draw || !selection.shape)
        return link;
    if (link.kind != Link::Kind::problem) {
        const Selection first = first_selection(scene);
        const Subject subject = selection.subject_in(scene);
        if (selection.shape != first.shape)
            link.shape = selection.shape;
        if (link.shape || subject != first.subject_in(scene))
            link.subject = subject;
        if (uses_window(subject) && selection.window > 0U)
            link.window = selection.window;
    }
    link.tab = workspace.study_mode();
    if (link.tab == StudyMode::practice)
        return link;
    // A rival that the link does not hold may have more steps.
    if (const Stepper& stepper = workspace.stepper; stepper.position() && !stepper.runs().empty())
        link.step = scene.lesson && scene.lesson->versus
                        ? *stepper.position()
                        : std::min(*stepper.position(), stepper.runs().front().size());
    return link;
}

void select_as_linked(Editor& editor, const Link& link) {
    const Scene& scene = editor.scene();
    const auto check = [](std::string_view what, std::optional<std::size_t> index, std::size_t count) {
        if (index >= count)
            fail("there is no {} {}: the scene has {}, counted from 0", what, *index, count);
    };
    check("shape", link.shape, scene.shapes.size());
    check("window", link.window, scene.windows.size());
    Selection& selection = editor.selection;
    if (link.shape)
        selection.select(Focus::shape, *link.shape);
    if (link.window)
        selection.select(Focus::window, *link.window);
    selection.subject = link.subject.value_or(selection.subject);
    if (link.subject && selection.subject_in(scene) != link.subject)
        fail("the shape has no {} to step through", subject_names()[static_cast<std::size_t>(*link.subject)]);
}

/// Null if the link has no scene that can be read. Showing it then says why.
std::shared_ptr<Sheet> sheet_in(const std::string& fragment) {
    try {
        std::vector<std::string> faults;
        const Link link = parse_link(fragment, faults);
        return link.kind == Link::Kind::scene ? std::make_shared<Sheet>(sheet_of(unpacked_scene(link.text)))
                                              : nullptr;
    } catch (const Error&) {
        return nullptr;
    }
}

void complain_of_link(Editor& editor, bool is_open, std::string_view faults) {
    editor.notice = {
        fmt::format("{}:  {}", is_open ? "This link was opened without a part" : "This link cannot be opened",
                    faults),
        true};
}

} // namespace

Link link_for(const Workspace& workspace) {
    return with_place(link_to(workspace.editor, workspace.draft.first_wording(workspace.editor)), workspace);
}

void Address::open(Workspace& workspace, const AddressChanged& change) {
    const std::uint64_t number = ++changes_;
    if (change.fragment.find("scene=") == std::string::npos)
        return show(workspace, change, nullptr);
    workspace.editor.start_errand("Opening", [this, &workspace, change, number] {
        return [this, &workspace, change, number, sheet = sheet_in(change.fragment)](Editor& /*editor*/) {
            if (number == changes_)
                show(workspace, change, sheet.get());
        };
    });
}

void Address::show(Workspace& workspace, const AddressChanged& change, Sheet* unpacked) {
    changes_shown_ = changes_;
    Editor& editor = workspace.editor;
    workspace.gestures.set_tool(Tool::select);
    wanted_step_.reset();
    shown_.reset();
    entry_.reset();
    workspace.bar_wants_keys =
        change.fragment.empty() && editor.scenes_started == 1 && !workspace.look.is_touched;
    std::vector<std::string> faults;
    Link link;
    bool is_open = false;
    try {
        link = parse_link(change.fragment, faults);
        const bool can_open = link.kind != Link::Kind::welcome || faults.empty();
        // A sheet that is still open has its edits and its undo steps.
        editor.turn_to(change.sheet);
        if (editor.id != change.sheet && can_open) {
            open_link(editor, link, unpacked);
            if (link.kind == Link::Kind::problem)
                workspace.draft.adopt(editor, link.text);
        }
        is_open = can_open;
        go_to_place(workspace, link);
    } catch (const Error& error) {
        faults.emplace_back(error.what());
        // It can be put right in the problem bar.
        if (link.kind == Link::Kind::problem)
            workspace.draft.adopt(editor, link.text.substr(0, limits::question_characters));
    }
    if (editor.scene().shapes.empty() && editor.scenes_started == 1)
        editor.start(welcome_scene());
    if (!faults.empty())
        complain_of_link(editor, is_open, join(faults, "; "));
}

void Address::go_to_place(Workspace& workspace, const Link& link) {
    workspace.view = link.view.value_or(first_view(workspace.editor.scene()));
    workspace.study = link.tab;
    workspace.wants_practice = link.tab == StudyMode::practice;
    if (!link.depths.empty() && link.depths != workspace.editor.scene().compare)
        workspace.editor.document.edit().compare = link.depths;
    workspace.stepper.stop();
    select_as_linked(workspace.editor, link);
    if (link.step && workspace.wants_practice)
        fail("step: practice starts at the beginning");
    wanted_step_ = link.step;
}

void Address::take_wanted_step(Workspace& workspace) {
    Stepper& stepper = workspace.stepper;
    stepper.follow(workspace.editor);
    if (!stepper.runs().empty() && stepper.runs().front().state == Run::State::pending &&
        workspace.editor.pace.waiting)
        return;
    try {
        stepper.start_at(*std::exchange(wanted_step_, std::nullopt));
    } catch (const Error& error) {
        complain_of_link(workspace.editor, true, fmt::format("step: {}", error.what()));
    }
}

void Address::follow(Workspace& workspace, Window& window) {
    const Editor& editor = workspace.editor;
    if (changes_shown_ != changes_ && editor.errands.is_busy())
        return;
    if (wanted_step_)
        take_wanted_step(workspace);
    if (wanted_step_ || editor.document.is_editing() || workspace.stepper.playing())
        return;
    if (const std::tuple now{editor.document.revision(), editor.posed ? editor.selection : Selection()};
        std::exchange(subject_made_for_, now) != now) {
        subject_ = brief_link_to(editor, workspace.draft.first_wording(editor));
        is_packed_ = subject_->kind != Link::Kind::scene;
        packing_.forget();
    }
    if (!is_packed_) {
        const auto packed = packing_.follow(editor, editor.document.revision(), [](const Scene& scene) {
            try {
                return packed_scene(scene);
            } catch (const Error&) {
                return std::string(); // Copy link says why.
            }
        });
        if (!packed || !packing_.has_done(editor.document.revision()))
            return;
        is_packed_ = true;
        subject_ = packed->empty() ? std::nullopt : std::optional(Link{Link::Kind::scene, *packed});
    }
    const Link link = subject_ ? with_place(*subject_, workspace) : Link();
    const std::pair entry{editor.id, workspace.view};
    if (link != shown_ || entry != entry_)
        window.set_address(fragment_of(link), editor.id, entry_ && entry != entry_);
    shown_ = link;
    entry_ = entry;
}

} // namespace rasterscope
