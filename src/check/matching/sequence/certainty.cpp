#include "check/matching/sequence/tour.hpp"

namespace rasterscope {
namespace {

class TourRecorder {
public:
    TourRecorder(Ledger& ledger, const std::vector<Hints>& hints, const std::vector<Move>& moves)
        : ledger_(ledger), book_(ledger.book), hints_(hints), moves_(moves), is_borne_out_(moves.size()),
          is_before_break_(moves.size()) {}

    void run() {
        look_ahead();
        for (std::size_t i = 0; i < moves_.size(); ++i)
            if (is_past_the_end(i)) {
                ledger_.settle(hints_[i].claim, Status::compared);
                ledger_.slips.push_back({{.row = hints_[i].place_in_list,
                                          .line = claim(i).line,
                                          .given = "the line ends before it",
                                          .span = claim(i).span}});
            } else if (moves_[i].visit) {
                ledger_.record(hints_[i].claim, match_of(i));
            }
    }

private:
    const Claim& claim(std::size_t i) const { return ledger_.answer.claims[hints_[i].claim]; }
    Spot spot(std::size_t i) const { return moves_[i].visit->spot; }
    const FactTable& table(std::size_t i) const { return book_.table(spot(i).table); }
    bool draws() const { return ledger_.solution.trace.draws; }

    /// A claim is borne out by the next of its thread if that goes on from it, or by the next of its row.
    void look_ahead() {
        std::map<std::uint32_t, std::size_t> latest;
        for (std::size_t i = 0; i < moves_.size(); ++i) {
            if (!moves_[i].visit)
                continue;
            const bool is_run =
                hints_[i].is_in_list || draws() || (claim(i).values.size() == 1 && !hints_[i].index);
            if (const auto before = latest.find(hints_[i].thread);
                before != latest.end() && is_run && moves_[i].is_right && moves_[i].getting_there == 0)
                is_borne_out_[before->second] = true;
            if (i > 0 && stays_in_row(i))
                is_borne_out_[i - 1] = true;
            latest[hints_[i].thread] = i;
            ++visits_[{hints_[i].thread, spot(i).table}][spot(i).column];
        }
        // A list of vertices that goes over from one stage to another may do so by a slip in any of them.
        for (std::size_t i = moves_.size(); i-- > 1;)
            is_before_break_[i - 1] =
                hints_[i].is_in_list && (is_before_break_[i] || (moves_[i].getting_there >= cost::jump &&
                                                                 hints_[i].list_length > 2 && !draws()));
    }

    bool stays_in_row(std::size_t i) const {
        const Move& move = moves_[i];
        return move.is_right && !move.is_rivalled && move.getting_there == cost::same_row &&
               moves_[i - 1].visit && spot(i - 1).table == spot(i).table && spot(i).table != 0 &&
               !table(i).walks && claim(i - 1).values.size() == 1 && !book_.column(spot(i - 1)).convention;
    }

    /// Among scan lines, one that is in another column than most of its thread may be there by a slip.
    bool strays(std::size_t i) const {
        const std::map<std::uint32_t, int>& columns = visits_.at({hints_[i].thread, spot(i).table});
        return table(i).order == FactTable::Order::any && table(i).role == FactTable::Role::answer &&
               std::any_of(columns.begin(), columns.end(),
                           [&](const auto& other) { return other.second >= 2 * columns.at(spot(i).column); });
    }

    bool is_certain(std::size_t i) const {
        const Move& move = moves_[i];
        const Hints& hints = hints_[i];
        // A cell of a column that its table could not place matches only by chance.
        const bool is_loose_cell = ledger_.heading_of[hints.claim] > 0 && hints.name.empty() &&
                                   hints.list_length == 1 && claim(i).values.size() == 1 && !hints.is_tied;
        const bool is_twice = hints.is_in_list && claim(i).values.size() > 1 &&
                              book_.column(spot(i)).unordered == 0 &&
                              stand_for(claim(i).values, claim(i - 1).values);
        if (is_loose_cell || is_twice || is_before_break_[i] || strays(i))
            return false;
        // A coordinate is often the same in the next row, so a run of them proves little about where it
        // starts.
        const bool is_coordinate =
            table(i).walks && claim(i).values.size() == 1 && book_.column(spot(i)).states != states_nothing;
        if (is_coordinate && spot(i).row > 0 && hints.list_length == 1)
            return !move.is_rivalled;
        const bool starts_list = hints.place_in_list + 2 <= hints.list_length;
        return !move.is_rivalled || (is_borne_out_[i] && !claim(i).is_code &&
                                     (starts_list || !(move.breaks_run || move.is_outbid)));
    }

    /// Whether it ends a list that has had the line's last pixel.
    bool is_past_the_end(std::size_t i) const {
        const Hints& hints = hints_[i];
        if (!hints.is_in_list || hints.place_in_list < hints.list_length || claim(i).values.size() != 2 ||
            !moves_[i - 1].visit)
            return false;
        const bool follows_end = ledger_.solution.answers().form == Answers::Form::line &&
                                 book_.facts.listed_parts.empty() && table(i - 1).walks &&
                                 moves_[i - 1].getting_there == 0 &&
                                 spot(i - 1).row + 1 == ledger_.solution.trace.size();
        return follows_end &&
               (!moves_[i].visit || !moves_[i].is_right || (moves_[i].is_rivalled && spot(i) != spot(i - 1)));
    }

    Match match_of(std::size_t i) const {
        const Move& move = moves_[i];
        Match match{spot(i), move.visit->first, hints_[i].list_length > 1 ? hints_[i].place_in_list : 0,
                    move.is_right, !move.visit->is_open(book_)};
        // A list that leaves a vertex out, or has two the wrong way round.
        if (hints_[i].is_in_list && move.getting_there > cost::jump && moves_[i - 1].visit &&
            spot(i - 1).is_in_column_of(spot(i)) && table(i).order == FactTable::Order::ring) {
            match.spot.row = static_cast<std::uint32_t>((spot(i - 1).row + 1) % table(i).size);
            match.is_right = false;
        }
        match.is_certain = !match.is_right || is_certain(i);
        return match;
    }

    Ledger& ledger_;
    const FactBook& book_;
    const std::vector<Hints>& hints_;
    const std::vector<Move>& moves_;
    std::vector<bool> is_borne_out_;
    std::vector<bool> is_before_break_;
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::map<std::uint32_t, int>>
        visits_; ///< by thread and table, of each column
};

} // namespace

void record_tour(Ledger& ledger, const std::vector<Hints>& hints, const std::vector<Move>& moves) {
    TourRecorder(ledger, hints, moves).run();
}

} // namespace rasterscope
