package notes;

import java.util.List;
import javax.persistence.Entity;
import javax.persistence.GeneratedValue;
import javax.persistence.Id;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.jpa.repository.JpaRepository;

/** Stores a note, and finds it by a derived query. */
@SpringBootApplication
public class NotesApplication {
    public static void main(String[] args) {
        try (ConfigurableApplicationContext context = SpringApplication.run(NotesApplication.class)) {
            Notes notes = context.getBean(Notes.class);
            Note note = new Note();
            note.title = "milk";
            notes.save(note);
            if (notes.findByTitle("milk").size() != 1) throw new IllegalStateException("The note is lost");
        }
    }
}

@Entity
class Note {
    @Id @GeneratedValue Long id;
    String title;
}

interface Notes extends JpaRepository<Note, Long> {
    List<Note> findByTitle(String title);
}
