#include "problem/reader/fitting.hpp"

#include "input/error.hpp"
#include "problem/reader/rectangles.hpp"

namespace rasterscope {
namespace {

using GivenKind = Given::Kind;

/// The last of the mentions that are parts of the given, as many as name `count` numbers.
std::vector<const GivenPart*> last_parts(const std::vector<Mention>& mentions, const Given& given,
                                         std::size_t count) {
    std::vector<const GivenPart*> parts;
    std::size_t width = 0;
    for (auto mention = mentions.rbegin(); mention != mentions.rend() && width < count; ++mention) {
        const Cue* cue = mention->cue(given, Cue::Kind::part);
        if (cue == nullptr || std::any_of(parts.begin(), parts.end(), [&](const GivenPart* part) {
                return part->place == cue->part->place;
            }))
            continue;
        parts.insert(parts.begin(), cue->part);
        width += cue->part->width;
    }
    return width == count ? parts : std::vector<const GivenPart*>();
}

/// By their subscripts if all have one, as P0 and P3 do, and otherwise with the ends at the ends.
void put_in_sequence(std::vector<const Atom*>& atoms) {
    const bool are_numbered = std::all_of(atoms.begin(), atoms.end(), [&](const Atom* atom) {
        return atom->name.size() > 1 && atom->name[0] == atoms.front()->name[0];
    });
    const auto place = [&](const Atom* atom) {
        return are_numbered ? std::atoi(atom->name.c_str() + 1) : atom->end;
    };
    std::stable_sort(atoms.begin(), atoms.end(),
                     [&](const Atom* a, const Atom* b) { return place(a) < place(b); });
    // An end may be given twice: by itself, and in the list.
    atoms.erase(std::unique(atoms.begin(), atoms.end(),
                            [](const Atom* a, const Atom* b) {
                                return a->numbers == b->numbers && a->end != b->end;
                            }),
                atoms.end());
}

} // namespace

std::vector<const GivenPart*> parts_for(const Clause& clause, const Given& given) {
    for (const GivenPart& part : given.wording.parts)
        if (clause.is_size && given.kind == GivenKind::rectangle && part.place == RectanglePlace::size &&
            part.width == 2)
            return {&part};
    for (const std::vector<Mention>* mentions : {&clause.after, &clause.labels}) {
        if (std::vector<const GivenPart*> parts = last_parts(*mentions, given, clause.count());
            !parts.empty())
            return parts;
        // "x from 10 to 40" names both sides of a rectangle.
        const std::vector<const GivenPart*> one = last_parts(*mentions, given, 1);
        if (clause.count() == 2 && !one.empty() && one[0]->is_either)
            return {one[0], one[0]};
    }
    return {};
}

bool could_hold(const Given& given, const Clause& clause) {
    const std::size_t size = clause.atoms.front().numbers.size();
    const auto count = static_cast<Coord>(clause.count());
    const std::vector<const GivenPart*> parts = parts_for(clause, given);
    const bool is_range = given.kind == GivenKind::numbers && !parts.empty() && parts.front()->is_either;
    if (clause.is_bound && given.kind != GivenKind::rectangle && !is_range)
        return false;
    if (!parts.empty())
        return true;
    switch (given.kind) {
    case GivenKind::points:
        if (given.dimensions != 2)
            return count <= given.capacity() &&
                   (given.dimensions == 3 ? size == 3 : size == 1 || clause.atoms.size() == 1);
        // Too many for a line are let through, so that the refusal can say what they are too many for.
        return (size == 2 || (size == 1 && (count % 2 == 0 || clause.is_of_list)) ||
                (size % 2 == 0 && clause.atoms.size() == 1)) &&
               (given.count.last > 1 || count <= 2);
    case GivenKind::rectangle:
        return size == 2 || ((size == 1 || size == 4) && count <= 4);
    case GivenKind::numbers:
        return count <= given.capacity() && (size == 1 || count == given.capacity());
    default:
        return false;
    }
}

bool Gathering::name(const GivenPart& part, int place, double number) {
    if (part.is_either && named_.contains(place))
        place += given_->kind == GivenKind::numbers ? 1 : 2;
    if (parts_.empty() || parts_.back() != &part)
        parts_.push_back(&part);
    return named_.try_emplace(place, number * part.factor).first->second == number * part.factor;
}

bool Gathering::add(const Clause& clause) {
    Numbers all;
    for (const Atom& atom : clause.atoms)
        append(all, atom.numbers);
    const std::vector<const GivenPart*> parts = parts_for(clause, *given_);
    // A second turn of 30° is no restatement of the first.
    if (clause.is_sequel && !given_->wording.verbs.empty() && !empty() &&
        (parts.empty() || !listed_.empty() || named_.contains(parts.front()->place)))
        return false;
    auto next = all.begin();
    for (const GivenPart* part : parts)
        for (int i = 0; i < part->width; ++i)
            if (!name(*part, part->place + i * part->stride, *next++))
                return false;
    // One number may be that of several parts: "rx = ry = 5", "3 in x and y".
    for (const Mention& label : clause.labels_are_equal ? clause.labels : clause.after)
        if (const Cue* cue = label.cue(*given_, Cue::Kind::part);
            cue != nullptr && all.size() == 1 && !parts.empty() && cue->part->place != parts.front()->place &&
            !name(*cue->part, cue->part->place, all.front()))
            return false;
    for (const Atom& atom : clause.atoms) {
        const auto repeats = [&](const Atom* other) {
            return other->numbers == atom.numbers && ((!atom.name.empty() && other->name == atom.name) ||
                                                      std::ssize(atom.numbers) == given_->capacity());
        };
        if (parts.empty() && !listed_.empty() &&
            (listed_.front()->numbers.size() == 1) != (atom.numbers.size() == 1))
            return false;
        if (parts.empty() && std::none_of(listed_.begin(), listed_.end(), repeats))
            listed_.push_back(&atom);
    }
    figures_ += all.size() >= 6 && !given_->is_of_figures && clause.atoms.front().rank == 0 ? 1 : 0;
    const auto count = std::ssize(named_) + std::ssize(listed_numbers());
    return figures_ < 2 && (given_->capacity() > 3 || count <= given_->capacity());
}

Numbers Gathering::listed_numbers() const {
    std::vector<const Atom*> atoms = listed_;
    if (std::all_of(atoms.begin(), atoms.end(), [](const Atom* atom) { return atom->rank > 0; }))
        std::sort(atoms.begin(), atoms.end(), [](const Atom* a, const Atom* b) { return a->rank < b->rank; });
    else if (given_->is_sequence)
        put_in_sequence(atoms);
    else if (given_->kind == GivenKind::points && atoms.size() == 2 && atoms[0]->numbers.size() == 2 &&
             atoms[1]->is_start && !atoms[0]->is_start)
        std::swap(atoms[0], atoms[1]);
    Numbers all;
    for (const Atom* atom : atoms)
        append(all, atom->numbers);
    return all;
}

Numbers Gathering::points() const {
    Numbers all;
    for (const auto& [place, number] : named_) {
        if (!named_.contains(place ^ 1))
            fail("a point of {} lacks the {} that goes with {} = {}", given_->title,
                 given_->name_at(place ^ 1), given_->name_at(place), number);
        all.push_back(number);
    }
    const Numbers listed = listed_numbers();
    if (listed.size() % given_->dimensions != 0)
        fail("{} has a number without its partner: {}", given_->title, listed.back());
    const bool listed_first =
        !named_.empty() && !listed_.empty() && (listed_.front()->is_start || named_.begin()->first >= 4);
    all.insert(listed_first ? all.begin() : all.end(), listed.begin(), listed.end());
    return all;
}

Numbers Gathering::numbers() const {
    Numbers listed = listed_numbers();
    if (named_.empty())
        return listed;
    // What is not named keeps its default, as y does when a shape moves along x.
    GivenValue usual = parse_value(*given_, given_->usual);
    if (!usual.numbers.empty())
        settle(*given_, usual);
    Numbers all;
    for (int place = 0; place < given_->capacity(); ++place) {
        if (!named_.contains(place) && listed.empty() && usual.numbers.empty())
            fail("{} is missing from {}", given_->name_at(place), given_->title);
        all.push_back(named_.contains(place) ? named_.at(place)
                      : listed.empty()       ? usual.numbers[place]
                                             : listed.front());
        if (!named_.contains(place) && !listed.empty())
            listed.erase(listed.begin());
    }
    return all;
}

void Gathering::put_in(Question& question, std::vector<std::string>& notes) const {
    for (const GivenPart* part : parts_)
        if (!part->note.empty())
            notes.emplace_back(part->note);
    if (given_->kind == GivenKind::rectangle)
        put_rectangle(*given_,
                      {named_, listed_numbers(), !listed_.empty() && listed_.front()->numbers.size() == 2},
                      question, notes);
    else
        question.givens[given_->name] = {given_->kind == GivenKind::points ? points() : numbers()};
}

} // namespace rasterscope
