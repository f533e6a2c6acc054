package shop;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
public class ShopApplication {
    public static void main(String[] args) {
        SpringApplication.run(ShopApplication.class, args);
    }
}

@Entity
class Product {
    @Id @GeneratedValue public Long id;
    public String name;
}

interface Products extends JpaRepository<Product, Long> {
    List<Product> findByNameContaining(String part, Pageable page);
}

@Service
class Catalog {
    private final Products products;

    Catalog(Products products) {
        this.products = products;
    }

    @Transactional
    public Product add(Product product) {
        return products.save(product);
    }

    public List<Product> search(String part) {
        return products.findByNameContaining(part, PageRequest.of(0, 20));
    }
}

@RestController
class CatalogController {
    private final Catalog catalog;

    CatalogController(Catalog catalog) {
        this.catalog = catalog;
    }

    @GetMapping("/products")
    List<Product> search(@RequestParam String part) {
        return catalog.search(part);
    }

    @PostMapping("/products")
    ResponseEntity<Product> add(@RequestBody Product product) {
        return ResponseEntity.status(HttpStatus.CREATED).body(catalog.add(product));
    }
}
