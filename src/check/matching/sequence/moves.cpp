#include "check/matching/sequence/tour.hpp"

namespace rasterscope {
namespace {

class MoveMaker {
public:
    MoveMaker(const Ledger& ledger, const Hints& hints, const Tour& tour,
              const std::vector<CandidateCell>& candidates)
        : book_(ledger.book), solution_(ledger.solution), hints_(hints),
          claim_(ledger.answer.claims[hints.claim]), width_(static_cast<std::uint32_t>(claim_.values.size())),
          tour_(tour), thread_(tour.last_in(hints.thread)), candidates_(candidates),
          any_is_picked_(std::any_of(candidates.begin(), candidates.end(),
                                     [](const CandidateCell& one) { return one.is_picked; })),
          any_agrees_(std::any_of(candidates.begin(), candidates.end(),
                                  [](const CandidateCell& one) { return one.distance == 0; })),
          rivals_(book_.facts.tables.size(), HUGE_VAL) {}

    NextMoves run() {
        NextMoves choice;
        for (const CandidateCell& to : candidates_) {
            std::optional<Move> move = move_to(to);
            if (!move)
                continue;
            if (to.is_near) {
                note_rival(to, move->cost);
                choice.rivals.push_back(*move);
            }
            const std::optional<double> slip = move->is_right ? 0 : cost_of_slip(to, *move);
            move->cost += slip.value_or(0);
            if (slip)
                choice.moves.push_back(*move);
        }
        for (Move& move : choice.moves)
            weigh_rivals(move);
        choice.moves.push_back({.cost = cost_of_passing()});
        return choice;
    }

private:
    using Order = FactTable::Order;
    using Role = FactTable::Role;

    // Getting to a cell.

    /// Empty if the claim would start in the midst of a cell that the tour is not in.
    std::optional<Move> move_to(const CandidateCell& to) const {
        const std::size_t item = book_.column(to.spot).unordered;
        const std::uint64_t bit = item > 0 ? std::uint64_t{1} << (to.first / item) : 0;
        const bool starts_item = item > 0 && to.first % item == 0;
        const std::optional<Visit>& last = tour_.last;
        if (last && last->spot == to.spot && last->is_open(book_) &&
            (starts_item ? (last->items & bit) == 0 && last->used % item == 0
                         : to.first == last->first + width_)) {
            const double getting = hints_.is_in_list ? 0 : cost::same_row;
            return Move{Visit{to.spot, to.first, last->used + width_, last->items | bit, last->direction,
                              last->index, last->run},
                        getting + to.cost, getting, to.distance == 0};
        }
        if (to.first > 0 && !starts_item)
            return std::nullopt;

        Visit visit{to.spot, to.first, width_, bit, 0, hints_.index};
        const bool is_along = thread_ != nullptr && thread_->spot.is_in_column_of(to.spot);
        const double along = is_along ? cost_along(visit) : HUGE_VAL;
        const Coord rows_on = is_along ? Coord{to.spot.row} - thread_->spot.row : 0;
        visit.run = along == 0 ? thread_->run + 1 : rows_on > 0 ? 1 : 0;
        const double breaking = thread_ != nullptr && along != 0 ? cost_of_breaking(rows_on > 1) : 0;
        const double plain = std::min({cost_of_opening(to), along, cost_from_last(to)});
        const double getting = plain + breaking + cost_of_leaving(to) + cost_against_words(to, along == 0) +
                               cost_out_of_turn(to, plain);
        return Move{visit, getting + to.cost, getting, to.distance == 0, breaking > cost::broken_run};
    }

    /// How many rows on from the last claim's it is, if it is in the same table.
    std::optional<Coord> rows_from_last(const CandidateCell& to) const {
        const bool is_there = tour_.last && tour_.last->spot.table == to.spot.table && to.spot.table != 0;
        return is_there ? std::optional(Coord{to.spot.row} - tour_.last->spot.row) : std::nullopt;
    }
    /// A decision value may be written beside the pixel before its own, or after.
    bool may_shift(const CandidateCell& to) const {
        return book_.column(to.spot).is_decision || book_.column(tour_.last->spot).is_decision;
    }

    double cost_of_opening(const CandidateCell& to) const {
        const FactTable& table = book_.table(to.spot.table);
        const std::uint32_t row = to.spot.row;
        if (hints_.is_in_list && !tour_.has_passed)
            return cost::jump;
        // u1 is more often the entering value than the first edge's.
        const bool is_full_name = hints_.name != hints_.stem && book_.constant(hints_.name, 0);
        if (to.spot.table == 0 ? hints_.name != hints_.stem && book_.answers_to(to.spot, hints_.name)
                               : to.is_picked && !is_full_name)
            return cost::same_row;
        if (hints_.index && table.walks && book_.answers_to(to.spot, hints_.stem))
            return *hints_.index == row       ? cost::next_row
                   : *hints_.index == row + 1 ? cost::again
                                              : cost::jump + (book_.is_name(hints_.name) ? 0 : cost::again);
        if (to.spot.table == 0)
            return cost::again;
        const bool starts_anywhere = table.order == Order::ring || table.order == Order::any;
        return starts_anywhere || row == 0 ? cost::opening
               : row == 1                  ? cost::opening + cost::unusual
                                           : cost::jump;
    }

    /// Of going on in the thread's column. It sets the visit's direction.
    double cost_along(Visit& to) const {
        const FactTable& table = book_.table(to.spot.table);
        Coord step = Coord{to.spot.row} - thread_->spot.row;
        step = table.order == Order::ring && step == 1 - static_cast<Coord>(table.size) ? 1 : step;
        const Coord counted = thread_->index && hints_.index ? *hints_.index - *thread_->index : 0;
        if (thread_->index && hints_.index && table.walks)
            return step == counted ? 0 : HUGE_VAL;
        if (step * counted < 0)
            return HUGE_VAL;
        const bool may_turn =
            table.order != Order::ring && (table.order != Order::fixed || book_.column(to.spot).is_image);
        if (step == 1 || (step == -1 && may_turn)) {
            to.direction = static_cast<std::int8_t>(step);
            const bool is_by_chance =
                table.order == Order::any && !table.is_result() && (table.role == Role::aside || width_ > 1);
            return (thread_->direction == -step ? cost::again : 0) + (is_by_chance ? cost::again : 0);
        }
        return step != 0 || table.size == 1 ? HUGE_VAL : hints_.is_in_list ? cost::jump : cost::again;
    }

    double cost_from_last(const CandidateCell& to) const {
        const std::optional<Coord> step = rows_from_last(to);
        if (step == 0 && tour_.last->spot.column != to.spot.column)
            return hints_.is_in_list ? cost::next_row : cost::same_row;
        if (!hints_.is_in_list && (step == 1 || (step == -1 && may_shift(to))))
            return cost::next_row + (hints_.shares_line && !may_shift(to) ? cost::same_row : 0);
        return HUGE_VAL;
    }

    /// A column that has been run down is seldom left before its end.
    double cost_of_breaking(bool skips) const {
        const FactTable& table = book_.table(thread_->spot.table);
        const bool has_more = table.order == Order::ring
                                  ? thread_->run + 1 < table.size
                                  : (table.order != Order::any || table.role == Role::answer) &&
                                        !book_.at(thread_->next()).empty() &&
                                        table.needs(thread_->next().row);
        const bool is_pixels = solution_.trace.draws && table.order != Order::ring;
        return has_more && (hints_.is_in_list || is_pixels)
                   ? cost::broken_run * std::min(thread_->run + (hints_.is_in_list || skips ? 1 : 0), 2U)
                   : 0;
    }

    /// Whether the claim belongs with the one before, and this cell is in another row than that one's.
    bool splits_row(const CandidateCell& to) const {
        if (!tour_.last || tour_.has_passed || hints_.is_in_list || width_ > 1 || rows_from_last(to) == 0)
            return false;
        const Spot from = tour_.last->spot;
        const bool walks = book_.table(to.spot.table).walks;
        const bool is_in_step = hints_.shares_line && !hints_.is_in_paragraph;
        if (walks && book_.column(from).states == states_x && book_.column(to.spot).states == states_y)
            return from.table == to.spot.table || hints_.shares_line;
        if (!is_in_step || !rows_from_last(to))
            return false;
        // In "p = 5, q = 4" the names say so.
        return walks ? !may_shift(to)
                     : hints_.is_forced && !claim_.is_code && !hints_.index && !to.is_picked &&
                           to.spot.column > from.column;
    }

    /// Nor is a cell left half stated, or a row.
    double cost_of_leaving(const CandidateCell& to) const {
        const bool leaves_cell = tour_.last && tour_.last->is_open(book_);
        return (leaves_cell ? cost::cell_left_open + (hints_.is_in_list ? cost::again : 0) : 0) +
               (splits_row(to) ? cost::jump : 0);
    }

    double cost_against_words(const CandidateCell& to, bool runs_on) const {
        const bool is_in_row = rows_from_last(to) == 0;
        const bool leaves_its_point = hints_.is_tied && (!is_in_row || tour_.has_passed);
        const bool leaves_its_label = any_is_picked_ && !to.is_picked && to.spot.table != 0 &&
                                      hints_.is_first_use && hints_.is_forced &&
                                      (claim_.is_code || !(runs_on || is_in_row));
        return leaves_its_point || leaves_its_label ? cost::against_label : 0;
    }

    /// There are few outcodes, so any of them is found somewhere. The first two have to be those of the ends.
    double cost_out_of_turn(const CandidateCell& to, double plain) const {
        const Role role = book_.table(to.spot.table).role;
        if (claim_.is_code && role == Role::given)
            return plain > cost::same_row ? cost::out_of_turn : 0;
        if (!hints_.end)
            return 0;
        const bool is_unnamed_step =
            role == Role::working &&
            (!book_.answers_to(to.spot, hints_.name) || is_among(hints_.name, "code|outcode")) &&
            !solution_.question.drawn;
        const bool is_at_end =
            role == Role::working ? to.spot.row == 0 : to.spot.row == hints_.end || to.is_picked;
        const bool is_by_its_point =
            rows_from_last(to) == 0 && book_.column(tour_.last->spot).kind == FactColumn::Kind::points;
        return (is_unnamed_step ? cost::out_of_turn : 0) +
               (is_at_end || is_by_its_point ? 0 : cost::out_of_turn);
    }

    // A claim that is not its fact. These are empty if it cannot be a slip for that one.

    std::optional<double> cost_of_slip(const CandidateCell& to, const Move& move) const {
        if (claim_.is_supposed && (!hints_.is_in_list || width_ == 1))
            return std::nullopt;
        const std::optional<double> plain = hints_.is_forced ? cost::slip
                                            : width_ == 1    ? cost_of_wrong_number(to, move)
                                                             : cost_of_wrong_point(to, move);
        if (!plain)
            return std::nullopt;
        const double far = cost::unusual * to.distance / (to.distance + 5);
        // One slip in a table of pixels brings on others. Before any, what is exactly some fact is seldom a
        // large slip for another.
        if (tour_.has_slipped)
            return *plain + far -
                   (move.getting_there == 0 && book_.table(to.spot.table).recurrence ? cost::carried_saves
                                                                                     : 0);
        return *plain + far + (any_agrees_ && !to.is_near && !hints_.is_in_list ? cost::jump : 0);
    }

    /// Whether the claim is nearly a given or a constant, and is the first to have its name.
    bool is_named_constant(const CandidateCell& to) const {
        return to.is_near && hints_.is_first_use && to.spot.table == 0 &&
               book_.answers_to(to.spot, hints_.name);
    }

    std::optional<double> cost_of_wrong_number(const CandidateCell& to, const Move& move) const {
        if (is_named_constant(to) && hints_.name.size() > 1 && hints_.list_length == 1 &&
            claim_.words.size() == 1)
            return cost::slip - cost::again - cost::next_row;
        if (move.getting_there == 0 && (hints_.list_length > 1 || move.visit->run > 1 || to.is_near))
            return cost::slip - (hints_.name.empty() && to.first == 0 ? 0 : cost::unnamed);
        const bool may_start_run = book_.at(to.spot).size() > 1 || book_.table(to.spot.table).size > 2;
        return move.getting_there <= cost::opening && to.is_near && may_start_run ? std::optional(cost::slip)
                                                                                  : std::nullopt;
    }

    std::optional<double> cost_of_wrong_point(const CandidateCell& to, const Move& move) const {
        const FactTable& table = book_.table(to.spot.table);
        const bool is_due = move.getting_there <= cost::same_row;
        const bool is_clipped = to.is_near && !solution_.trace.draws;
        if (is_named_constant(to) && (is_clipped ? hints_.insists : hints_.name.size() > 1))
            return cost::slip - cost::again - (is_clipped ? 0 : cost::next_row);
        if (!book_.facts.has_every_point && table.role != Role::piece)
            return to.is_near ? std::optional(cost::slip - (is_due ? cost::next_row : 0)) : std::nullopt;
        // A point that is nearly one of a clipper's is that one, wherever it comes. Near a line, it may be a
        // pixel that is not chosen.
        if (is_clipped)
            return cost::slip - 0.9 * std::min(move.getting_there, cost::jump) -
                   (table.role == Role::given ? cost::unusual : 0.4);
        if ((is_due && to.spot.table != 0) || to.is_near || table.role == Role::piece || table.walks)
            return cost::slip - (hints_.is_in_list || to.is_near ? cost::unusual : 0);
        return std::nullopt;
    }

    double cost_of_passing() const {
        if (hints_.is_forced && !claim_.is_supposed)
            return cost::passing_named;
        const bool is_listed =
            width_ == 1 ? hints_.list_length > 1 : hints_.list_length > 2 && solution_.trace.draws;
        return (width_ > 1 ? cost::passing_point : cost::passing_number) + (is_listed ? cost::next_row : 0);
    }

    // Rivals: the facts that the claim would be, but for a small slip.

    void note_rival(const CandidateCell& to, double cost) {
        cheapest_near_ = std::min(cheapest_near_, cost);
        // A fraction that is exactly one fact is unlikely to be another that is a fraction away.
        const bool is_whole_away =
            to.distance > 0.5 && std::abs(to.distance - std::round(to.distance)) < 0.011;
        if (claim_.values.back().value.is_whole() || is_whole_away || to.spot.table == 0)
            rivals_[to.spot.table] = std::min(rivals_[to.spot.table], cost);
    }

    void weigh_rivals(Move& move) const {
        const std::uint32_t table = move.visit->spot.table;
        const bool is_equalled = *std::min_element(rivals_.begin(), rivals_.end()) <= move.cost + 0.01;
        const bool is_pressed =
            move.getting_there > 0 && table != 0 && rivals_[table] <= move.cost + cost::next_row;
        const bool is_by_chance = width_ == 1 && hints_.name.empty() && move.getting_there > cost::again;
        move.is_outbid = cheapest_near_ + cost::next_row <= move.cost;
        // An outcode is pinned only by its point, or by being one of the first.
        move.is_rivalled = claim_.is_code
                               ? !hints_.end && !(hints_.is_tied && move.getting_there <= cost::same_row)
                               : move.is_outbid || is_equalled || is_pressed || is_by_chance;
    }

    const FactBook& book_;
    const Solution& solution_;
    const Hints& hints_;
    const Claim& claim_;
    std::uint32_t width_;
    const Tour& tour_;
    const Visit* thread_;
    const std::vector<CandidateCell>& candidates_;
    bool any_is_picked_;
    bool any_agrees_;
    std::vector<double> rivals_; ///< the cheapest in each table
    double cheapest_near_ = HUGE_VAL;
};

} // namespace

NextMoves moves_for(const Ledger& ledger, const Hints& hints, const Tour& tour,
                    const std::vector<CandidateCell>& candidates) {
    return MoveMaker(ledger, hints, tour, candidates).run();
}

} // namespace rasterscope
